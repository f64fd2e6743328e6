import com.sun.source.util.JavacTask;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.ToolProvider;

/**
 * Prints the public types of the JDK that runs it: {@code java scripts/JdkTable.java > data/jdk.tsv}.
 * The format is described in src/java/jdk-table.ts, which reads it.
 */
public class JdkTable {
    /** Members of the other modules would triple the table, and game code seldom extends their classes. */
    static final Set<String> MODULES_WITH_MEMBERS = Set.of("java.base", "java.logging");
    static Elements elements;

    public static void main(String[] args) {
        var options = List.of("--add-modules", "ALL-SYSTEM");
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
        elements = task.getElements();
        elements.getTypeElement("java.lang.Object");
        print("release", "" + Runtime.version().feature());
        for (ModuleElement module : sorted(elements.getAllModuleElements().stream())) {
            var exported = ElementFilter.exportsIn(module.getDirectives()).stream()
                .filter(export -> export.getTargetModules() == null)
                .map(ModuleElement.ExportsDirective::getPackage);
            for (PackageElement pkg : sorted(exported)) {
                if (pkg.toString().startsWith("sun.") || module.toString().startsWith("jdk.unsupported")) continue;
                print("package", pkg.toString(), module.toString());
                printTypes(pkg, MODULES_WITH_MEMBERS.contains(module.toString()));
            }
        }
    }

    static void printTypes(Element parent, boolean withMembers) {
        for (TypeElement type : sorted(ElementFilter.typesIn(parent.getEnclosedElements()).stream())) {
            if (!isVisible(type)) continue;
            String name = elements.getBinaryName(type).toString();
            var members = withMembers ? members(type).map(JdkTable::member).distinct() : Stream.of("?");
            print(
                type.getKind() == ElementKind.ANNOTATION_TYPE ? "annotation" : type.getKind().name().toLowerCase(Locale.ROOT),
                name.substring(name.lastIndexOf('.') + 1),
                flags(type),
                typeParameters(type),
                superclass(type),
                type.getInterfaces().stream().filter(JdkTable::isVisible).map(JdkTable::write).collect(Collectors.joining(";")),
                members.collect(Collectors.joining(";")));
            printTypes(type, withMembers);
        }
    }

    /** Like javadoc, lists the members of a hidden superclass as the class's own. */
    static Stream<Element> members(TypeElement type) {
        Stream<Element> own = type.getEnclosedElements().stream()
            .filter(member -> isVisible(member) && !(member instanceof TypeElement))
            .map(Element.class::cast);
        if (!(type.getSuperclass() instanceof DeclaredType parent) || isVisible(parent)) return own;
        var taken = members((TypeElement) parent.asElement()).filter(member -> member.getKind() != ElementKind.CONSTRUCTOR);
        return Stream.concat(own, taken);
    }

    static String member(Element member) {
        if (member instanceof VariableElement field && field.getConstantValue() != null) {
            // Whatever could be taken for a separator is written as % and four hexadecimal digits.
            String value = field.getConstantValue().toString().chars()
                .mapToObj(c -> c > ' ' && c < 127 && "%;|".indexOf(c) < 0 ? "" + (char) c : "%%%04x".formatted(c))
                .collect(Collectors.joining());
            return String.join("|", flags(field), field.getSimpleName(), "", write(field.asType()), value);
        }
        if (!(member instanceof ExecutableElement method)) return flags(member) + "|" + member.getSimpleName();
        String parameters = method.getParameters().stream()
            .map(parameter -> withoutArguments(parameter.asType()))
            .collect(Collectors.joining(","));
        if (method.isVarArgs()) parameters = parameters.replaceFirst("\\[]$", "...");
        String returned = member.getModifiers().contains(Modifier.ABSTRACT) ? withoutArguments(method.getReturnType()) : "";
        return String.join("|", flags(member), member.getSimpleName() + "(" + parameters + ")", typeParameters(method), returned)
            .replaceFirst("\\|+$", "");
    }

    static String flags(Element element) {
        var modifiers = element.getModifiers();
        return (modifiers.contains(Modifier.PROTECTED) ? "p" : "") + (modifiers.contains(Modifier.ABSTRACT) ? "a" : "")
            + (modifiers.contains(Modifier.STATIC) ? "s" : "") + (modifiers.contains(Modifier.FINAL) ? "f" : "");
    }

    static String typeParameters(Parameterizable owner) {
        return owner.getTypeParameters().stream().map(parameter -> {
            TypeMirror bound = parameter.getBounds().get(0);
            while (bound instanceof TypeVariable variable) {
                bound = ((TypeParameterElement) variable.asElement()).getBounds().get(0);
            }
            return (parameter + ":" + withoutArguments(bound)).replaceFirst(":\\.Object$", "");
        }).collect(Collectors.joining(","));
    }

    static String superclass(TypeElement type) {
        if (!(type.getSuperclass() instanceof DeclaredType parent)) return "";
        return isVisible(parent) ? write(parent) : superclass((TypeElement) parent.asElement());
    }

    static String withoutArguments(TypeMirror type) {
        return write(type).replaceFirst("<.*>", "");
    }

    static String write(TypeMirror type) {
        if (type instanceof ArrayType array) return write(array.getComponentType()) + "[]";
        if (type instanceof WildcardType wildcard) {
            if (wildcard.getExtendsBound() != null) return "? extends " + write(wildcard.getExtendsBound());
            return wildcard.getSuperBound() == null ? "?" : "? super " + write(wildcard.getSuperBound());
        }
        if (!(type instanceof DeclaredType declared)) return type.toString();
        String name = elements.getBinaryName((TypeElement) declared.asElement()).toString()
            .replaceFirst("^java\\.lang(?=\\.[^.]+$)", "");
        var arguments = declared.getTypeArguments();
        return arguments.isEmpty() ? name : arguments.stream().map(JdkTable::write).collect(Collectors.joining(",", name + "<", ">"));
    }

    static boolean isVisible(TypeMirror type) {
        return isVisible(((DeclaredType) type).asElement());
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    static <T> List<T> sorted(Stream<? extends T> items) {
        return items.sorted(Comparator.comparing(Object::toString)).collect(Collectors.toList());
    }

    static void print(String... columns) {
        System.out.print(String.join("\t", columns).stripTrailing() + "\n");
    }
}
