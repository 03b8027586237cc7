package org.vibrato.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.component.annotations.Component;
import org.vibrato.model.OptionName;
import org.vibrato.spectrum.Conformer;
import org.vibrato.spectrum.Ensemble;
import org.vibrato.spectrum.SpectrumOptions;
import org.vibrato.workflow.Command;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.vibrato");

    /** Each bundle, and the bundles whose exported packages it may use. */
    @ParameterizedTest
    @CsvSource({
        "model,''",
        "io,model",
        "harmonic,model",
        "anharmonic,model harmonic correlation",
        "correlation,model harmonic",
        "spectrum,model",
        "engine,model io harmonic",
        "response,model io engine",
        "cdk,model io",
        "report,model anharmonic",
        "workflow,model io harmonic anharmonic correlation spectrum engine cdk report",
        "jmol,model io anharmonic spectrum report workflow",
        "bacting,model io harmonic anharmonic correlation spectrum cdk workflow",
        "cli,model workflow"
    })
    void dependenciesRunOneWay(String bundle, String allowed) {
        List<String> others = List.of(allowed.split(" ", -1));
        classes()
                .that(DescribedPredicate.describe(
                        "are in " + bundle, type -> bundleOf(type).equals(bundle)))
                .should()
                .onlyDependOnClassesThat(DescribedPredicate.describe(
                        "are outside Vibrato, its own, or exported by " + allowed,
                        type -> !type.getName().startsWith("org.vibrato.")
                                || bundleOf(type).equals(bundle)
                                || (others.contains(bundleOf(type))
                                        && !type.getName().contains(".internal."))))
                .check(PRODUCT);
    }

    /** Of the services, a front end may use the workflow's, and the one that reads and writes a set of factors. */
    @ParameterizedTest
    @ValueSource(strings = {"cli", "jmol", "bacting"})
    void frontEndsOnlyAskStudies(String frontEnd) {
        List<String> allowed = List.of("Studies", "FactorFiles", "JmolServices");
        noClasses()
                .that()
                .resideInAPackage("org.vibrato." + frontEnd + "..")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are other services, or put spectra together",
                        type -> (type.isAnnotatedWith(Component.class) && !allowed.contains(type.getSimpleName()))
                                || type.isEquivalentTo(Ensemble.class)
                                || type.isEquivalentTo(Conformer.class)
                                || type.isEquivalentTo(SpectrumOptions.class)))
                .check(PRODUCT);
    }

    /** A service's caller has no flags, so its messages name options through {@link OptionName}. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "model",
                "io",
                "harmonic",
                "anharmonic",
                "correlation",
                "spectrum",
                "engine",
                "response",
                "cdk",
                "report"
            })
    void librariesSpellNoFlags(String bundle) throws IOException {
        String flags = Stream.of(Command.values())
                .flatMap(command -> Pattern.compile("--[a-z-]+")
                        .matcher(String.join(" ", command.help()))
                        .results())
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.joining("|"));
        // A flag that is a whole string, or starts one, is an argument for an outside program.
        Pattern inSentence = Pattern.compile("\"[^\"\\n]* (" + flags + ")(?![-\\w])[^\"\\n]*\"|'vibrato [a-z]");
        try (Stream<Path> files = Files.walk(Needs.ROOT.resolve("bundles/org.vibrato." + bundle + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(inSentence.matcher(Files.readString(file)).results().map(MatchResult::group))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    /** The reports keep the package that they were released in. */
    private static String bundleOf(JavaClass type) {
        String name = type.getName().replace("org.vibrato.io.report.", "org.vibrato.report.");
        return name.replaceFirst("^org\\.vibrato\\.(\\w+)\\..*", "$1");
    }
}
