import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;

/** Writes a client that uses each element of a package in each way. It knows the package only as javac does. */
class Clients {
    static final List<String> PLACES = List.of("@ class X# {}", "@ @interface X# {}", "@ java.lang.String x#;", "@ void x#() {}",
        "void x#(@ java.lang.String p) {}", "void x#() { @ var v = 0; }", "class X# { @ X#() {} }", "class X#<@ Z> {}",
        "java.util.List<@ String> x#;", "record X#(@ java.lang.String c) {}");

    final Elements elements;
    final Types types;
    final List<String> exceptions = new ArrayList<>(List.of("RuntimeException", "java.io.IOException"));
    int count;

    Clients(Elements elements, Types types) {
        this.elements = elements;
        this.types = types;
    }

    Use of(String packageName) {
        var top = new Use("package use." + packageName + "; class Client {");
        top.add("static void risk() throws Throwable {}");
        var pkg = elements.getPackageElement(packageName);
        var classes = ElementFilter.typesIn(pkg == null ? List.of() : pkg.getEnclosedElements());
        for (TypeElement each : classes) if (isException(each)) exceptions.add(each.toString());
        for (TypeElement each : classes) if (has(each, Modifier.PUBLIC)) useClass(each, top);
        return top;
    }

    /** A class as a client writes it, with the type variables that the client declares for that. */
    record View(TypeElement element, DeclaredType type, List<? extends TypeMirror> variables) {}

    void useClass(TypeElement element, Use out) {
        var variables = new ArrayList<TypeMirror>();
        for (var type = element.asType(); type instanceof DeclaredType each; type = each.getEnclosingType())
            for (var variable : each.getTypeArguments())
                if (variables.stream().noneMatch(known -> known.toString().equals(variable.toString()))) variables.add(variable);
        out.add(method("", "", "", "Object type = " + element + ".class;"));
        out.add(method(declare(variables), element.asType() + " c", "", ""));
        var generic = new View(element, (DeclaredType) element.asType(), variables);
        useView(generic, out);
        if (!variables.isEmpty()) {
            useView(new View(element, (DeclaredType) types.erasure(element.asType()), List.of()), out);
            useWildcards(generic, out);
        }
        if (element.getKind() == ElementKind.ANNOTATION_TYPE) annotate(element, out);
        if (isException(element)) {
            out.add(method("", element + " c", "", "throw c;"));
            for (String other : exceptions) out.add(method("", "", " throws Throwable", "try { risk(); } catch (" + other + " | " + element + " e) {}"));
        }
        if (element.getKind() == ElementKind.RECORD && Runtime.version().feature() >= 21)
            out.add(method(declare(variables), generic.type + " c", "", "if (c instanceof " + element + "("
                + join(element.getRecordComponents().stream().map(each -> write(each.asType()) + " " + each.getSimpleName())) + ")) {}"));
    }

    void useView(View view, Use out) {
        var members = membersOf(view.element);
        Use subclass = out.add(subclass(view, ElementFilter.methodsIn(members).stream().anyMatch(each -> has(each, Modifier.ABSTRACT) && !isUsable(each))));
        var implemented = new HashSet<String>();
        for (ExecutableElement each : ElementFilter.methodsIn(members))
            if (has(each, Modifier.ABSTRACT) && isUsable(each) && implemented.add(each.getSimpleName() + "" + erase(view, each).getParameterTypes()))
                subclass.add(override(each, signature(view, each)));
        subclass.add(anyConstructor(view, subclass));

        for (TypeMirror above : supertypesOf(view.type)) {
            String store = "Object all = new " + types.erasure(above) + "[] { c };";
            for (String use : concat(List.of(store), reads("c", above))) out.add(method(declare(view.variables), view.type + " c", "", use));
            subclass.add("void u" + count++ + "() { var c = this; " + store + " }");
        }
        for (Element member : members) {
            // Of the JDK's many concrete methods, toString() stands for all.
            if (!isUsable(member) || (isOfJdk(member) && !has(member, Modifier.ABSTRACT))) continue;
            if (member instanceof TypeElement nested) {
                Use place = has(nested, Modifier.PUBLIC) ? out : subclass;
                place.add(method("", "", "", "Object type = " + view.element + "." + nested.getSimpleName() + ".class;"));
                if (view.type == view.element.asType() && (nested.getEnclosingElement() == view.element || !has(nested.getEnclosingElement(), Modifier.PUBLIC)))
                    useClass(nested, place);
            } else if (member.getKind() == ElementKind.CONSTRUCTOR) instantiate(view, (ExecutableElement) member, out);
            else {
                String receiver = has(member, Modifier.STATIC) ? view.element + "." : "c.";
                if (has(member, Modifier.PUBLIC)) useMember(view, member, receiver, out, false);
                useMember(view, member, "", subclass, true);
                if (member instanceof ExecutableElement each) overrideAlone(view, each, out);
            }
        }
        String lambda = lambdaFor(view.type);
        if (lambda != null) out.add(method(declare(view.variables), "", "", view.type + " c = " + lambda + ";"));
    }

    void useMember(View view, Element member, String receiver, Use out, boolean isInside) {
        String target = receiver + member.getSimpleName();
        var place = isInside ? new Place(out, "", List.of(), List.of()) : new Place(out, "static ", view.variables, List.of(view.type + " c"));
        if (member instanceof ExecutableElement method) {
            // The calls from outside try the rest.
            call(place, method, signature(view, method), receiver, "" + member.getSimpleName(), isInside && has(member, Modifier.PUBLIC));
            return;
        }
        TypeMirror type = types.asMemberOf(view.type, member);
        for (String read : reads(target, type)) place.add(List.of(), List.of(), List.of(), read);
        if (!has(member, Modifier.FINAL))
            for (Value value : valuesOf(type, "p")) place.add(List.of(), value.parameters, List.of(), target + " = " + value.text + ";");
        if (((VariableElement) member).getConstantValue() != null) place.add(List.of(), List.of(), List.of(), "@SuppressWarnings(\"\" + " + target + ") int n;");
        if (member.getKind() == ElementKind.ENUM_CONSTANT) place.add(List.of(), List.of(), List.of(), "switch (c) { case " + member.getSimpleName() + ": default: }");
    }

    /** Where a use is written: in a static method that gets the receiver, or in a method of a subclass. */
    class Place {
        final Use out;
        final String modifier;
        final List<? extends TypeMirror> variables;
        final List<String> parameters;

        Place(Use out, String modifier, List<? extends TypeMirror> variables, List<String> parameters) {
            this.out = out;
            this.modifier = modifier;
            this.variables = variables;
            this.parameters = parameters;
        }

        void add(List<? extends TypeMirror> moreVariables, List<String> more, List<? extends TypeMirror> thrown, String body) {
            out.add(modifier + declare(concat(variables, moreVariables)) + " void u" + count++ + "(" + join(concat(parameters, more).stream()) + ")" + clause(thrown) + " { " + body + " }");
        }
    }

    void call(Place place, ExecutableElement method, ExecutableType type, String receiver, String name, boolean isPlainOnly) {
        var lists = argumentsFor(method, type);
        var variables = type.getTypeVariables();
        var thrown = type.getThrownTypes();
        Value plain = lists.get(0);
        String call = receiver + name + "(" + plain.text + ")";
        for (Value each : isPlainOnly ? List.of(plain) : lists) place.add(variables, each.parameters, thrown, receiver + name + "(" + each.text + ");");
        if (isPlainOnly) return;
        for (String read : reads(call, type.getReturnType())) place.add(variables, plain.parameters, thrown, read);
        for (TypeMirror each : thrown) place.add(variables, plain.parameters, thrown, "try { " + call + "; } catch (" + types.erasure(each) + " e) {}");
        if (variables.isEmpty()) return;
        String explicit = (receiver.isEmpty() ? "this." : receiver) + "<" + join(variables.stream()) + ">" + name + "(" + plain.text + ")";
        for (String use : concat(List.of(explicit + ";"), reads(explicit, type.getReturnType()))) place.add(variables, plain.parameters, thrown, use);
        for (TypeMirror bound : boundsOf(type.getReturnType())) place.add(variables, plain.parameters, thrown, "var v = " + call + "; " + bound + " r = v;");
    }

    void instantiate(View view, ExecutableElement constructor, Use out) {
        var type = signature(view, constructor);
        boolean isInner = view.type.getEnclosingType().getKind() != TypeKind.NONE;
        String name = view.element.getSimpleName() + (view.type.getTypeArguments().isEmpty() ? "" : "<" + join(view.type.getTypeArguments().stream()) + ">");
        if (has(constructor, Modifier.PUBLIC) && !has(view.element, Modifier.ABSTRACT))
            call(new Place(out, "static ", view.variables, outerOf(view)), constructor, type, isInner ? "o.new " : "new ", isInner ? name : "" + view.type, false);
        if (has(view.element, Modifier.FINAL)) return;
        Use subclass = out.add(subclass(view, true));
        subclass.add(anyConstructor(view, subclass));
        for (Value each : argumentsFor(constructor, type)) subclass.add(constructor(view, subclass, type, each, ""));
        Value plain = argumentsFor(constructor, type).get(0);
        if (!type.getTypeVariables().isEmpty()) subclass.add(constructor(view, subclass, type, plain, "<" + join(type.getTypeVariables().stream()) + ">"));
        // Only a concrete class runs its constructors.
        if (!isInner) new Place(out, "static ", view.variables, List.of()).add(type.getTypeVariables(), plain.parameters, type.getThrownTypes(),
            "new " + view.type + "(" + plain.text + ") { " + ElementFilter.methodsIn(membersOf(view.element)).stream()
                .filter(each -> has(each, Modifier.ABSTRACT)).map(each -> override(each, signature(view, each))).collect(Collectors.joining(" ")) + " };");
    }

    void overrideAlone(View view, ExecutableElement method, Use out) {
        if (has(view.element, Modifier.FINAL) || has(method, Modifier.FINAL)) return;
        if (has(method, Modifier.ABSTRACT) && has(method, Modifier.PROTECTED)) {
            // A concrete subclass would call its own method, so an abstract one calls this.
            Use caller = out.add(subclass(view, true));
            caller.add(anyConstructor(view, caller));
            call(new Place(caller, "static ", view.variables, List.of(nameOf(caller) + " c")), method, erase(view, method), "c.", "" + method.getSimpleName(), true);
        }
        for (String text : new LinkedHashSet<>(List.of(override(method, signature(view, method)), override(method, erase(view, method))))) {
            String head = subclass(view, true);
            out.add(head + anyConstructor(view, new Use(head)) + " " + text + " }");
        }
    }

    /** Of {@code Box<?>}, a client still knows the bounds. */
    void useWildcards(View view, Use out) {
        String receiver = view.type.toString().replaceAll("\\b[TV]\\b", "?") + " c";
        var sources = new LinkedHashMap<String, TypeMirror>();
        for (Element member : membersOf(view.element)) {
            if (!has(member, Modifier.PUBLIC) || has(member, Modifier.STATIC)) continue;
            if (member.getKind() == ElementKind.FIELD) sources.put("c." + member.getSimpleName(), types.asMemberOf(view.type, member));
            if (member.getKind() != ElementKind.METHOD) continue;
            var type = signature(view, (ExecutableElement) member);
            sources.put("c." + member.getSimpleName() + "(" + join(type.getParameterTypes().stream().map(this::zeroOf)) + ")", type.getReturnType());
        }
        sources.forEach((value, type) -> {
            for (TypeMirror variable : view.variables)
                for (TypeMirror bound : boundsOf(variable)) {
                    String text = write(type).replaceAll("(?<=[<,])(\\? extends )?" + variable + "\\b", "? extends " + bound).replaceAll("^" + variable + "\\b", "" + bound);
                    if (!text.equals(write(type))) out.add(method("", receiver, " throws Throwable", text.replaceAll("\\b[TUV]\\b", "?") + " r = " + value + ";"));
                }
        });
    }

    void annotate(TypeElement annotation, Use out) {
        var all = ElementFilter.methodsIn(annotation.getEnclosedElements());
        var needed = all.stream().filter(each -> each.getDefaultValue() == null).toList();
        var texts = Stream.of(needed, all).map(some -> "@" + annotation + "(" + join(some.stream().map(each -> each.getSimpleName() + " = " + literalOf(each.getReturnType()))) + ")").toList();
        for (String text : texts) out.add("@interface X" + count++ + " { " + annotation + " value() default " + text + "; }");
        for (String text : new LinkedHashSet<>(List.of(texts.get(0), texts.get(1), texts.get(0) + " " + texts.get(0))))
            for (String place : PLACES) out.add(place.replace("#", "" + count++).replace("@ ", text + " "));
    }

    String literalOf(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) return "{}";
        if (type.toString().startsWith("java.lang.Class")) return type.toString().contains("Number") ? "Long.class" : "Thread.class";
        return type.getKind().isPrimitive() ? zeroOf(type) : "\"\"";
    }

    /** An expression, and the parameters that it needs. */
    record Value(List<String> parameters, String text) {}

    /** The kinds of value that fit a type. The first has that very type. */
    List<Value> valuesOf(TypeMirror type, String name) {
        var typed = new ArrayList<>(List.of(write(type)));
        var literals = new ArrayList<String>();
        if (type instanceof PrimitiveType primitive && type.getKind().isPrimitive()) {
            typed.add("" + types.boxedClass(primitive));
            for (TypeKind kind : List.of(TypeKind.BYTE, TypeKind.CHAR))
                if (kind != type.getKind() && types.isSubtype(types.getPrimitiveType(kind), type)) typed.add("" + types.getPrimitiveType(kind));
        } else {
            literals.add("null");
            if (lambdaFor(type) != null) literals.add(lambdaFor(type));
            if (withArguments(type) != null) typed.add(withArguments(type));
        }
        var values = new ArrayList<Value>();
        if (isNameable(type)) for (String each : typed) values.add(new Value(List.of(each + " " + name), name));
        for (String each : literals) values.add(new Value(List.of(), each));
        return values;
    }

    /** The plain arguments, and then lists in which one argument is of another kind. */
    List<Value> argumentsFor(ExecutableElement method, ExecutableType type) {
        var parameters = type.getParameterTypes();
        var plain = IntStream.range(0, parameters.size()).mapToObj(at -> valuesOf(parameters.get(at), "p" + at).get(0)).toList();
        var lists = new ArrayList<>(List.of(plain));
        for (int at = 0; at < plain.size(); at++) {
            var values = valuesOf(parameters.get(at), "p" + at);
            for (Value other : values.subList(1, values.size())) {
                lists.add(new ArrayList<>(plain));
                lists.get(lists.size() - 1).set(at, other);
            }
        }
        if (method.isVarArgs()) {
            var fixed = plain.subList(0, plain.size() - 1);
            TypeMirror element = ((ArrayType) parameters.get(fixed.size())).getComponentType();
            lists.add(fixed);
            lists.add(concat(fixed, List.of(valuesOf(element, "a").get(0), valuesOf(element, "b").get(0))));
        }
        return lists.stream().map(list -> new Value(list.stream().flatMap(each -> each.parameters.stream()).toList(), join(list.stream().map(Value::text)))).toList();
    }

    /** Statements that use a value of this type. */
    List<String> reads(String value, TypeMirror type) {
        if (type.getKind() == TypeKind.VOID) return List.of();
        var reads = new ArrayList<String>();
        for (TypeMirror each : isNameable(type) ? List.of(type) : supertypesOf(type)) {
            // An assignment lets a raw type pass, and the elements that are taken out of it would not.
            boolean hasArguments = each instanceof DeclaredType declared && declared.getTypeArguments().stream().anyMatch(argument -> !argument.toString().equals("?"));
            if (hasArguments) reads.add("var one = java.util.Collections.singleton(" + value + "); java.util.Set<? extends " + each + "> r = one;");
            reads.add(write(each) + " r = " + value + ";");
            if (withArguments(each) != null) reads.add(withArguments(each) + " r = " + value + ";");
        }
        if (!type.getKind().isPrimitive()) reads.add("Object r = " + value + "; boolean b = " + value + " == null;");
        else reads.add(types.boxedClass((PrimitiveType) type) + " r = " + value + ";" + (type.getKind() == TypeKind.BOOLEAN ? "" : " float n = (byte) " + value + " + (char) " + value + ";"));
        return reads;
    }

    /** For a raw type: the type with some arguments. Otherwise null. */
    String withArguments(TypeMirror type) {
        if (type instanceof ArrayType array) return withArguments(array.getComponentType()) == null ? null : withArguments(array.getComponentType()) + "[]";
        if (!(type instanceof DeclaredType declared) || !declared.getTypeArguments().isEmpty()) return null;
        var variables = ((TypeElement) declared.asElement()).getTypeParameters();
        return variables.isEmpty() ? null : type + "<" + join(variables.stream().map(each -> each.getBounds().get(0).toString().equals("java.lang.Object") ? "Thread" : "Integer")) + ">";
    }

    /** A lambda of this type that uses its parameters, or null if there is none. */
    String lambdaFor(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED || !elements.isFunctionalInterface((TypeElement) types.asElement(type))) return null;
        var element = (TypeElement) types.asElement(type);
        var method = ElementFilter.methodsIn(membersOf(element)).stream().filter(each -> has(each, Modifier.ABSTRACT) && !each.getSimpleName().contentEquals("equals")).findFirst().orElse(null);
        if (method == null) return null;
        var ground = ((DeclaredType) type).getTypeArguments().stream().map(each -> !(each instanceof WildcardType wildcard) ? each
            : Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound(), elements.getTypeElement("java.lang.Object").asType()).filter(Objects::nonNull).findFirst().get());
        var function = (ExecutableType) types.asMemberOf(type.toString().contains("?") ? types.getDeclaredType(element, ground.toArray(TypeMirror[]::new)) : (DeclaredType) type, method);
        var parameters = function.getParameterTypes();
        var names = IntStream.range(0, parameters.size()).boxed().toList();
        TypeMirror result = function.getReturnType();
        return "(" + join(names.stream().map(at -> "x" + at)) + ") -> { "
            + names.stream().filter(at -> isNameable(parameters.get(at))).map(at -> write(parameters.get(at)) + " y" + at + " = x" + at + "; ").collect(Collectors.joining())
            + (result.getKind() == TypeKind.VOID ? "" : "return " + (result.getKind().isPrimitive() || !isNameable(result) ? "" : "(" + write(result) + ") ") + zeroOf(result) + ";") + " }";
    }

    String subclass(View view, boolean isAbstract) {
        return "static " + (isAbstract ? "abstract " : "") + "class S" + count++ + declare(view.variables) + (view.element.getKind() == ElementKind.INTERFACE ? " implements " : " extends ") + view.type + " {";
    }

    String anyConstructor(View view, Use subclass) {
        return ElementFilter.constructorsIn(view.element.getEnclosedElements()).stream().filter(this::isUsable).findFirst()
            .map(each -> constructor(view, subclass, signature(view, each), argumentsFor(each, signature(view, each)).get(0), "")).orElse("");
    }

    /** The number of further parameters keeps the constructors of a subclass apart. */
    String constructor(View view, Use subclass, ExecutableType type, Value arguments, String typeArguments) {
        var parameters = concat(concat(outerOf(view), arguments.parameters), IntStream.rangeClosed(0, subclass.inside.size()).mapToObj(at -> "Thread t" + at).toList());
        return declare(type.getTypeVariables()) + nameOf(subclass) + "(" + join(parameters.stream()) + ")" + clause(type.getThrownTypes())
            + " { " + (outerOf(view).isEmpty() ? "" : "o.") + typeArguments + "super(" + arguments.text + "); }";
    }

    List<String> outerOf(View view) {
        return view.type.getEnclosingType().getKind() == TypeKind.NONE ? List.of() : List.of(view.type.getEnclosingType() + " o");
    }

    String override(ExecutableElement method, ExecutableType type) {
        var parameters = IntStream.range(0, type.getParameterTypes().size()).mapToObj(at -> write(type.getParameterTypes().get(at)) + " p" + at);
        return (has(method, Modifier.STATIC) ? "static " : "@Override ") + (has(method, Modifier.PUBLIC) ? "public " : "protected ") + declare(type.getTypeVariables())
            + write(type.getReturnType()) + " " + method.getSimpleName() + "(" + join(parameters) + ")" + clause(type.getThrownTypes()) + " { throw null; }";
    }

    /** The class's own members, and those of its supertypes that nothing overrides or hides. */
    List<Element> membersOf(TypeElement element) {
        var all = new LinkedHashSet<Element>(element.getEnclosedElements());
        for (TypeMirror above : allSupertypesOf(element.asType()))
            for (Element each : types.asElement(above).getEnclosedElements())
                if (each.getKind() != ElementKind.CONSTRUCTOR && !(each.getKind() == ElementKind.METHOD && has(each, Modifier.STATIC) && each.getEnclosingElement().getKind().isInterface()))
                    all.add(each);
        all.removeIf(each -> each.getKind() == ElementKind.RECORD_COMPONENT);
        return all.stream().filter(far -> all.stream().noneMatch(near -> near != far && near.getSimpleName() == far.getSimpleName()
            && (elements.hides(near, far) || (near instanceof ExecutableElement a && far instanceof ExecutableElement b && elements.overrides(a, b, element))))).toList();
    }

    Set<TypeMirror> allSupertypesOf(TypeMirror type) {
        var all = new LinkedHashSet<TypeMirror>();
        for (TypeMirror each : types.directSupertypes(type)) {
            all.add(each);
            all.addAll(allSupertypesOf(each));
        }
        return all;
    }

    List<TypeMirror> supertypesOf(TypeMirror type) {
        return allSupertypesOf(type).stream().filter(each -> isNameable(each) && !each.toString().equals("java.lang.Object")).toList();
    }

    List<? extends TypeMirror> boundsOf(TypeMirror type) {
        if (!(type instanceof TypeVariable variable)) return List.of();
        return variable.getUpperBound() instanceof IntersectionType all ? all.getBounds() : List.of(variable.getUpperBound());
    }

    String declare(List<? extends TypeMirror> variables) {
        return variables.isEmpty() ? "" : "<" + join(variables.stream().map(each -> each + " extends " + boundsOf(each).stream().map(Object::toString).collect(Collectors.joining(" & ")))) + "> ";
    }

    String method(String variables, String parameters, String thrown, String body) {
        return "static " + variables + "void u" + count++ + "(" + parameters + ")" + thrown + " { " + body + " }";
    }

    ExecutableType signature(View view, ExecutableElement method) { return (ExecutableType) types.asMemberOf(view.type, method); }
    ExecutableType erase(View view, ExecutableElement method) { return (ExecutableType) types.erasure(signature(view, method)); }
    String zeroOf(TypeMirror type) { return type.getKind() == TypeKind.BOOLEAN ? "false" : type.getKind().isPrimitive() ? "(" + type + ") 0" : "null"; }
    boolean isNameable(TypeMirror type) { return type.getKind() != TypeKind.DECLARED || isUsable(types.asElement(type)); }
    boolean isUsable(Element element) { return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED); }
    boolean isException(TypeElement element) { return types.isSubtype(element.asType(), elements.getTypeElement("java.lang.Throwable").asType()); }
    static String nameOf(Use subclass) { return subclass.text.replaceFirst(".*?class (\\w+).*", "$1"); }
    static boolean isOfJdk(Element member) { return member.getEnclosingElement().toString().startsWith("java.") && !member.toString().equals("toString()"); }
    static boolean has(Element element, Modifier modifier) { return element.getModifiers().contains(modifier); }
    static String write(TypeMirror type) { return type.toString().replace("...", "[]"); }
    static String clause(List<? extends TypeMirror> thrown) { return thrown.isEmpty() ? "" : " throws " + join(thrown.stream()); }
    static String join(Stream<?> items) { return items.map(Object::toString).collect(Collectors.joining(", ")); }
    static <T> List<T> concat(List<? extends T> a, List<? extends T> b) { return Stream.<T>concat(a.stream(), b.stream()).toList(); }
}
