import com.sun.source.util.JavacTask;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.function.*;
import javax.tools.*;

/**
 * Says which changes break a client. The folder has {@code old/} and {@code new/}, with one package for each change.
 * For each package that is legal in both, this prints a line: its name, the number of uses, a use that no longer links,
 * and a use that no longer compiles. The class files stay in {@code old-classes/} and {@code new-classes/}.
 */
public class Judge {
    static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
    static final int MAX_ROUNDS = 100;
    static Path root;

    /** A source file that belongs to one change. */
    static class Source extends SimpleJavaFileObject {
        final String change;
        final String text;

        Source(String change, String name, String text) {
            super(URI.create("memory:///" + change + "/" + name), Kind.SOURCE);
            this.change = change;
            this.text = text;
        }

        @Override public CharSequence getCharContent(boolean lenient) { return text; }
    }

    public static void main(String[] args) throws Exception {
        root = Path.of(args[0]);
        var changes = new TreeSet<>(List.of(root.resolve("old").toFile().list()));
        for (String side : List.of("old", "new")) {
            var sources = new ArrayList<Source>();
            for (String change : changes)
                for (var file : root.resolve(side).resolve(change).toFile().listFiles())
                    sources.add(new Source(change, file.getName(), Files.readString(file.toPath())));
            compile(() -> sources.stream().filter(each -> changes.contains(each.change)).toList(), "nothing", side + "-classes",
                (source, error) -> changes.remove(source.change));
        }

        // Clients are written generously. What javac refuses for the old version is no use of it, and is dropped.
        var model = task(null, "old-classes", "nothing", null);
        var clients = new TreeMap<String, Use>();
        for (String change : changes) clients.put(change, new Clients(model.getElements(), model.getTypes()).of(change));
        Function<String, Source> client = change -> new Source(change, "Client.java", clients.get(change).print());
        compile(() -> changes.stream().map(client).toList(), "old-classes", "clients",
            (source, error) -> clients.get(source.change).at(error.getLineNumber()).drop());

        var refused = new HashMap<String, String>();
        compile(() -> changes.stream().filter(each -> !refused.containsKey(each)).map(client).toList(), "new-classes", "recompiled",
            (source, error) -> refused.putIfAbsent(source.change, error.getCode() + " " + clients.get(source.change).at(error.getLineNumber()).text));

        try (var old = loader("old-classes"); var now = loader("new-classes")) {
            for (String change : changes) {
                // javac accepts a few libraries that the JVM does not.
                if (!run(change, old).isEmpty()) continue;
                System.out.println(String.join("\t", change, "" + clients.get(change).lines.size(), run(change, now), refused.getOrDefault(change, "")));
            }
        }
    }

    static JavacTask task(List<Source> sources, String classpath, String out, DiagnosticListener<JavaFileObject> listener) throws Exception {
        var options = List.of("-proc:none", "-nowarn", "-Xmaxerrs", "1000000", "-XDshould-stop.ifError=FLOW",
            "-cp", Files.createDirectories(root.resolve(classpath)).toString(), "-d", Files.createDirectories(root.resolve(out)).toString());
        return (JavacTask) JAVAC.getTask(null, FILES, listener, options, null, sources);
    }

    /** Compiles until no error is left. The handler has to remove the cause of each from the sources. */
    static void compile(Supplier<List<Source>> sources, String classpath, String out, BiConsumer<Source, Diagnostic<?>> onError) throws Exception {
        var failed = new HashSet<String>();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            // One error hides others. The few sources that had one are tried alone, until it is worth trying all again.
            var some = sources.get().stream().filter(each -> failed.isEmpty() || failed.contains(each.change)).toList();
            boolean areAll = failed.isEmpty();
            failed.clear();
            var found = new DiagnosticCollector<JavaFileObject>();
            if ((some.isEmpty() || task(some, classpath, out, found).call()) && areAll) return;
            for (var each : found.getDiagnostics()) {
                if (each.getKind() != Diagnostic.Kind.ERROR) continue;
                failed.add(((Source) each.getSource()).change);
                onError.accept((Source) each.getSource(), each);
            }
        }
        throw new AssertionError("javac still fails to make " + out);
    }

    static URLClassLoader loader(String library) throws Exception {
        return new URLClassLoader(new URL[] { root.resolve(library).toUri().toURL(), root.resolve("clients").toUri().toURL() }, null);
    }

    /** Runs all of a client's code, and returns what the JVM first refuses, or nothing. */
    static String run(String change, ClassLoader loader) throws Exception {
        try {
            run(Class.forName("use." + change + ".Client", true, loader));
            return "";
        } catch (LinkageError | ArrayStoreException refusal) {
            return refusal.toString().lines().findFirst().orElseThrow();
        }
    }

    static void run(Class<?> type) throws Exception {
        Class.forName(type.getName(), true, type.getClassLoader());
        Object self = valueOf(type);
        var code = new ArrayList<Executable>(List.of(type.getDeclaredMethods()));
        if (self != null) code.addAll(List.of(type.getDeclaredConstructors()));
        for (Executable each : code) {
            var arguments = new ArrayList<Object>();
            for (Class<?> parameter : each.getParameterTypes()) arguments.add(valueOf(parameter));
            each.setAccessible(true);
            try {
                if (each instanceof Constructor<?> constructor) constructor.newInstance(arguments.toArray());
                else if (self != null || Modifier.isStatic(each.getModifiers())) ((Method) each).invoke(self, arguments.toArray());
            } catch (InvocationTargetException thrown) {
                // The JVM links a use before it finds that a value is null.
                if (thrown.getCause() instanceof LinkageError refusal) throw refusal;
                if (thrown.getCause() instanceof ArrayStoreException refusal) throw refusal;
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) run(nested);
    }

    /** Zero, or an instance that no constructor has touched, or null where there can be none. */
    static Object valueOf(Class<?> type) throws Exception {
        if (type.isPrimitive()) return Array.get(Array.newInstance(type, 1), 0);
        if (type.getClassLoader() == null || Modifier.isAbstract(type.getModifiers())) return null;
        Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        try {
            return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
        } catch (InvocationTargetException thrown) {
            throw (Error) thrown.getCause();
        }
    }
}
