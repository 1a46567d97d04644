package org.twinline.compatibility;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;
import org.twinline.compatibility.Api.Section;

/** Reads the API of compiled modules: the packages that they export to everyone. */
final class ApiReader {
  private ApiReader() {}

  /**
   * Reads the modules on a class path whose names start with {@code prefix}.
   *
   * @param closedTypes interfaces whose documentation tells applications not to implement them
   */
  static Api read(List<Path> classPath, String prefix, Set<String> closedTypes) throws IOException {
    List<ModuleDescriptor> modules = modules(classPath, prefix);
    String path =
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    var compiler =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-classpath", path), null, null);
    Set<String> exported =
        modules.stream().flatMap(module -> exports(module).stream()).collect(Collectors.toSet());
    var types = new TypeReader(compiler, prefix, exported, closedTypes);
    List<Section> sections = new ArrayList<>();
    for (ModuleDescriptor module : modules) {
      sections.add(describe(module));
      for (String name : exports(module)) {
        addTypes(compiler.getElements().getPackageElement(name), types, sections);
      }
    }
    return new Api(sections);
  }

  private static List<ModuleDescriptor> modules(List<Path> classPath, String prefix)
      throws IOException {
    List<ModuleDescriptor> modules = new ArrayList<>();
    for (Path entry : classPath) {
      if (isModule(entry)) {
        ModuleFinder.of(entry).findAll().forEach(found -> modules.add(found.descriptor()));
      }
    }
    return modules.stream()
        .filter(module -> module.name().startsWith(prefix))
        .sorted(Comparator.comparing(ModuleDescriptor::name))
        .toList();
  }

  private static boolean isModule(Path entry) throws IOException {
    if (!Files.isRegularFile(entry)) {
      return Files.exists(entry.resolve("module-info.class"));
    }
    try (FileSystem jar = FileSystems.newFileSystem(entry)) {
      return Files.exists(jar.getPath("module-info.class"));
    }
  }

  private static List<String> exports(ModuleDescriptor module) {
    return module.exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .sorted()
        .toList();
  }

  private static Section describe(ModuleDescriptor module) {
    List<Declaration> lines = new ArrayList<>();
    exports(module).forEach(name -> lines.add(new Declaration("exports " + name)));
    module.provides().forEach(given -> lines.add(new Declaration("provides " + given.service())));
    module.requires().stream()
        .filter(
            needed -> needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
        .forEach(needed -> lines.add(new Declaration("requires transitive " + needed.name())));
    return new Section(new Declaration("module " + module.name()), lines, List.of());
  }

  private static void addTypes(Element parent, TypeReader reader, List<Section> sections) {
    List<TypeElement> types = new ArrayList<>(ElementFilter.typesIn(parent.getEnclosedElements()));
    types.sort(Comparator.comparing(type -> type.getSimpleName().toString()));
    for (TypeElement type : types) {
      if (TypeReader.isAccessible(type)) {
        sections.add(reader.read(type));
        addTypes(type, reader, sections);
      }
    }
  }
}
