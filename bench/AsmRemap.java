import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.zip.*;
import org.objectweb.asm.*;
import org.objectweb.asm.commons.*;

/** ASM's ClassRemapper over a jmod, with the least that it needs: Tiny 2, and a lookup that climbs to supertypes. */
public class AsmRemap extends Remapper {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, List<String>> parents = new HashMap<>();

  public static void main(String[] args) throws IOException {
    AsmRemap remapper = new AsmRemap();
    remapper.readTiny(Path.of(args[2]));
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile jmod = new ZipFile(args[0])) {
      for (ZipEntry entry : Collections.list(jmod.entries()))
        if (entry.getName().startsWith("classes/"))
          entries.put(entry.getName().substring("classes/".length()), jmod.getInputStream(entry).readAllBytes());
    }
    entries.forEach((path, bytes) -> {
      if (path.endsWith(".class")) remapper.addParents(new ClassReader(bytes));
    });
    try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[1])))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        String path = entry.getKey();
        byte[] bytes = entry.getValue();
        if (path.endsWith(".class")) {
          ClassReader reader = new ClassReader(bytes);
          ClassWriter writer = new ClassWriter(0);
          reader.accept(new ClassRemapper(writer, remapper), 0);
          path = remapper.map(reader.getClassName()) + ".class";
          bytes = writer.toByteArray();
        }
        jar.putNextEntry(new ZipEntry(path));
        jar.write(bytes);
      }
    }
  }

  private void readTiny(Path file) throws IOException {
    String owner = null;
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split("\t");
      if (words[0].equals("c")) names.put(owner = words[1], words[2]);
      else if (words[0].isEmpty()) names.put(owner + "." + words[3] + words[2], words[4]);
    }
  }

  private void addParents(ClassReader reader) {
    List<String> all = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) all.add(0, reader.getSuperName());
    parents.put(reader.getClassName(), all);
  }

  private String find(String owner, String member) {
    String name = names.get(owner + "." + member);
    for (String parent : parents.getOrDefault(owner, List.of())) if (name == null) name = find(parent, member);
    return name;
  }

  @Override
  public String map(String name) {
    return names.getOrDefault(name, name);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return name.startsWith("<") ? name : mapFieldName(owner, name, descriptor);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return Objects.requireNonNullElse(find(owner, name + descriptor), name);
  }
}
