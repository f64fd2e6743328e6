/** Uses each place of a class file that holds a name. What it prints depends on no name of its own. */
export const MODERN_PROGRAM = {
  'module-info.java': `module shapes { exports shapes.api; opens shapes.app; uses shapes.api.Painter;
    provides shapes.api.Painter with shapes.app.Brush; }`,
  'shapes/api/package-info.java': '@Tag(level = Level.LOW) package shapes.api;',
  'shapes/api/Level.java': `package shapes.api;
    public enum Level implements Shape { LOW, MID { @Override public int weight() { return 5; } }, HIGH;
      public int weight() { return ordinal(); } }`,
  'shapes/api/Tag.java': `package shapes.api;
    import java.lang.annotation.*;
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE_USE, ElementType.METHOD, ElementType.PARAMETER, ElementType.PACKAGE, ElementType.RECORD_COMPONENT})
    public @interface Tag {
      Level level() default Level.HIGH; Class<?>[] kinds() default {Circle.class, Circle[].class};
      Note note() default @Note(text = "text");
      @interface Note { String text(); }
    }`,
  'shapes/api/Shape.java':
    'package shapes.api; public sealed interface Shape permits Circle, Pair, Level { int weight(); }',
  'shapes/api/Circle.java':
    'package shapes.api; public record Circle(@Tag int weight) implements Shape { static final String LABEL = "weight"; }',
  'shapes/api/Pair.java': `package shapes.api;
    public record Pair<T extends Shape & java.io.Serializable>(T left, Shape right) implements Shape {
      public int weight() { return left.weight() + right.weight(); } }`,
  'shapes/api/Painter.java': 'package shapes.api; public interface Painter { String paint(Shape shape); }',
  'shapes/app/Brush.java': `package shapes.app; import shapes.api.*;
    public class Brush extends Tool implements Painter {}
    class Tool { protected static int uses = 3; long größe = 1L << 40;
      public String paint(Shape shape) { return "painted " + shape.weight(); } }`,
  'shapes/app/Main.java': `package shapes.app;
    import java.io.*; import java.util.*; import java.util.function.*; import shapes.api.*;
    public class Main<K> {
      interface Source<T> { T fetch(T other); default int twice() { return 2; } static int once() { return 1; } }
      interface Words extends Source<String> { String fetch(String other); }
      interface Saved extends Serializable { int count(Shape shape); }
      static class Failure extends Exception {}
      static class Base { Object copy() throws Failure { return this; } }
      static class Narrow extends Base implements Comparable<Narrow> {
        @Override Narrow copy() throws Failure { throw new Failure(); }
        @Override public int compareTo(Narrow other) { return 7; }
      }
      class Inner<V> { private int secret = 11; class Deep {} }
      Main<String>.Inner<Circle>.Deep deep;
      private static int hidden(Shape shape) { return shape.weight() * 3; }

      @Tag(level = Level.MID, kinds = Pair.class, note = @Tag.Note(text = "own"))
      static <S extends Shape> String describe(@Tag S shape) {
        return switch ((Shape) shape) {
          case Level.LOW -> "low";
          case Level other -> switch (other) { case MID -> "mid"; case Level rest when rest.weight() > 1 -> "heavy"; default -> "?"; };
          case Circle(int weight) -> "circle " + weight;
          case Pair<?>(var left, Shape right) -> describe(left) + "+" + describe(right);
        };
      }

      static Object copied(Object object) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) { out.writeObject(object); }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      }

      public static void main(String[] args) throws Exception {
        List<@Tag Shape> shapes = List.of(Level.LOW, Level.MID, Level.HIGH, new Circle(4), new Pair<>(Level.MID, new Circle(2)));
        for (Shape shape : shapes) System.out.println(describe(shape));
        for (Level level : EnumSet.allOf(Level.class))
          switch (level) { case LOW: System.out.println("first"); break; default: System.out.println(Level.valueOf(level.name()).weight()); }
        Words words = other -> other + "!";
        Source<String> source = words;
        System.out.println(source.fetch("a") + words.twice() + Source.once());
        for (Saved saved : new Saved[] { shape -> shape.weight() + 1, Main::hidden, Shape::weight })
          System.out.println(((Saved) copied(saved)).count(new Circle(5)));
        IntFunction<Shape[][]> grid = size -> new Shape[size][1];
        System.out.println(grid.apply(2).clone().length + Brush.uses + new Brush().größe);
        try { ((Base) new Narrow()).copy(); } catch (Failure failure) { System.out.println("caught"); }
        System.out.println(Comparator.<Narrow>naturalOrder().compare(new Narrow(), new Narrow()));
        System.out.println(new Main<String>().new Inner<Circle>().secret);
        class Local { int size() { return args.length; } }
        Painter anonymous = new Painter() { public String paint(Shape shape) { return "" + new Local().size(); } };
        System.out.println(anonymous.paint(null) + anonymous.getClass().getEnclosingMethod().getParameterCount());
        for (Painter painter : ServiceLoader.load(Painter.class)) System.out.println(painter.paint(Level.MID));
        for (var method : Main.class.getDeclaredMethods()) {
          Tag tag = method.getAnnotation(Tag.class);
          if (tag != null) System.out.println(tag.level().weight() + tag.note().text() + (tag.kinds()[0] == Pair.class)
            + method.getParameters()[0].getAnnotation(Tag.class).kinds().length);
        }
        var component = Circle.class.getRecordComponents()[0];
        System.out.println(component.getAccessor().invoke(new Circle(8)) + Circle.class.getPackage().getAnnotation(Tag.class).note().text());
        System.out.println(new Circle(1).toString().equals(Circle.class.getSimpleName() + "[" + component.getName() + "=1]"));
        System.out.println(new Circle(1).equals(new Circle(1)) + "weight" + Shape.class.getPermittedSubclasses().length);
      }
    }`,
};

export const MODERN_RESOURCES = {
  'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\nMain-Class: shapes.app.Main\r\n\r\n',
  'META-INF/services/shapes.api.Painter': '# shapes.app.Brush is the only one\nshapes.app.Brush # here\n',
};
