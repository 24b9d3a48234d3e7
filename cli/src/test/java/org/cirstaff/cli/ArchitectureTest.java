package org.cirstaff.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The rules of docs/architecture.md. The compiled classes are those of every module but {@code bench}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** A module may use those after it. */
    private static final List<String> MODULES = List.of(
            "bench", "cli", "report", "io", "planning", "validation", "calibration", "sim", "staffing", "solver");

    private static final String ROOT = "org.cirstaff.";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+)");

    private final JavaClasses classes = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.cirstaff");

    /** Whether code in the module may name this type. */
    private static boolean mayUse(String module, String type) {
        if (!type.startsWith(ROOT)) {
            return !type.startsWith("picocli.") || module.equals("cli");
        }
        String other = moduleOf(type);
        return other.equals(module)
                || (MODULES.indexOf(other) > MODULES.indexOf(module)
                        && (!type.contains(".internal.") || module.equals("bench")));
    }

    private static String moduleOf(String type) {
        return type.substring(ROOT.length(), type.indexOf('.', ROOT.length()));
    }

    @Test
    void theRuleForbidsWhatItShould() {
        assertThat(mayUse("io", ROOT + "staffing.Rates")).isTrue();
        assertThat(mayUse("staffing", ROOT + "io.ModelFile")).isFalse();
        assertThat(mayUse("io", ROOT + "staffing.internal.Any")).isFalse();
        assertThat(mayUse("report", "picocli.CommandLine")).isFalse();
    }

    @Test
    void everyModuleIsInTheTable() throws IOException {
        assertThat(Pattern.compile("<module>(.+)</module>")
                        .matcher(Files.readString(Path.of("../pom.xml")))
                        .results()
                        .map(module -> module.group(1)))
                .containsExactlyInAnyOrderElementsOf(MODULES);
        assertThat(classes.stream().map(type -> moduleOf(type.getName())).distinct())
                .hasSize(MODULES.size() - 1);
    }

    @Test
    void modulesUseOnlyThePublicPartOfThoseBelow() {
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> !mayUse(
                                moduleOf(use.getOriginClass().getName()),
                                use.getTargetClass().getBaseComponentType().getName()))
                        .map(use -> use.getOriginClass().getName() + " uses "
                                + use.getTargetClass().getName())
                        .distinct())
                .isEmpty();
    }

    /** The source also shows {@code bench}, and the constants that the compiler inlines. */
    @Test
    void soDoTheirImports() throws IOException {
        List<String> forbidden = new ArrayList<>();
        for (String module : MODULES) {
            for (Path file : sources(module)) {
                assertThat(file).startsWith(Path.of("..", module, "src/main/java/org/cirstaff", module));
                Matcher imported = IMPORT.matcher(Files.readString(file));
                while (imported.find()) {
                    if (!mayUse(module, imported.group(1))) {
                        forbidden.add(file.getFileName() + " in " + module + " imports " + imported.group(1));
                    }
                }
            }
        }
        assertThat(forbidden).isEmpty();
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void noClassesFormACircle() {
        SliceAssignment topLevel = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getBaseComponentType().getName();
                return name.startsWith(ROOT) ? SliceIdentifier.of(name.split("\\$", 2)[0]) : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "top-level classes";
            }
        };
        slices().assignedFrom(topLevel).should().beFreeOfCycles().check(classes);
    }

    @Test
    void eachClassNameOccursOnce() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : MODULES) {
            files.addAll(sources(module));
        }
        assertThat(files.stream()
                        .filter(file -> !file.endsWith("package-info.java"))
                        .collect(groupingBy(Path::getFileName))
                        .values()
                        .stream()
                        .filter(namesakes -> namesakes.size() > 1))
                .isEmpty();
    }

    private static List<Path> sources(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
