package io.byway.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependency arrows between the modules. */
class ArchitectureTest {
    private static final JavaClasses BYWAY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.byway");

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            model      > model
            formats    > model
            engine     > model
            optimizer  > model engine
            messages   > model formats engine
            service    > model formats engine messages
            topology   > model formats engine optimizer messages service
            compute    > model formats engine optimizer messages service
            metrics    > model formats engine optimizer messages service
            broker     > broker
            standalone > broker service
            cli        > model formats engine optimizer
            """)
    void aModuleUsesOnly(String module, String allowed) {
        String others = "io\\.byway\\.(?!(" + (module + " " + allowed).replace(' ', '|') + ")\\.).*";

        noClasses()
                .that()
                .resideInAPackage("io.byway." + module + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(others)
                .check(BYWAY);
    }

    @Test
    void theCoreKnowsNothingOfQuarkusKafkaOrHttp() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.byway.model..",
                        "io.byway.formats..",
                        "io.byway.engine..",
                        "io.byway.optimizer..",
                        "io.byway.messages..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.apache.kafka..", "io.vertx..", "java.net.http..")
                .check(BYWAY);
    }

    @Test
    void theCommandLineDoesNotLinkAgainstQuarkusOrKafka() {
        noClasses()
                .that()
                .resideInAPackage("io.byway.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "org.apache.kafka..")
                .check(BYWAY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            incremental > incremental
            search      > incremental
            exact       > incremental search
            bounds      > incremental
            links       > incremental
            """)
    void aPartOfTheOptimiserUsesOnly(String part, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("io.byway.optimizer." + part)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.byway\\.optimizer\\.(?!(" + (part + " " + allowed).replace(' ', '|') + ")\\.).*")
                .check(BYWAY);
    }

    @Test
    void onlyTheOptimiserUsesOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.byway.optimizer..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(BYWAY);
    }

    @Test
    void aServicesPackagesFormNoCycle() {
        Stream.of("topology", "metrics")
                .forEach(service -> slices().matching("io.byway." + service + ".(*)..")
                        .should()
                        .beFreeOfCycles()
                        .check(BYWAY));
    }

    @Test
    void packagesAreNamedForWhatTheyDo() {
        classes()
                .should()
                .resideOutsideOfPackages("..util..", "..impl..", "..dto..")
                .check(BYWAY);
    }
}
