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
import org.junit.jupiter.params.provider.ValueSource;

/** The dependency arrows between the modules, and between the packages inside them. */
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
            report     > model formats engine
            messages   > model formats engine
            service    > model formats engine messages
            topology   > model formats engine optimizer messages service
            compute    > model formats engine optimizer messages service
            metrics    > model formats engine optimizer report messages service
            broker     > broker
            standalone > broker service
            cli        > model formats engine optimizer report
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
                        "io.byway.report..",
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

    /** The parts that others are built on. One that is not listed may use any other, short of a cycle. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            engine    > spf         > spf
            engine    > repair      > spf
            engine    > traffic     > spf repair
            engine    > scheme      > spf repair traffic
            engine    > table       > spf repair
            engine    > flooding    > flooding
            engine    > route       > spf repair flooding
            engine    > verify      > flooding
            optimizer > incremental > incremental
            optimizer > search      > incremental
            optimizer > exact       > incremental search
            optimizer > bounds      > incremental
            optimizer > links       > incremental
            formats   > source      > source
            formats   > lsdb        > source json
            cli       > output      > output
            cli       > options     > output
            """)
    void withinItsModuleAPartUsesOnly(String module, String part, String allowed) {
        String parts = (part + " " + allowed).replace(' ', '|');

        noClasses()
                .that()
                .resideInAPackage("io.byway." + module + "." + part + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.byway\\." + module + "\\.(?!(" + parts + ")\\.)[a-z]+\\..*")
                .check(BYWAY);
    }

    /** A fault that it shared with what it checks would go unseen. */
    @Test
    void theSimulatorSharesNoAlgorithmWithTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("io.byway.engine.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.byway.engine.spf..", "io.byway.engine.repair..", "io.byway.engine.scheme..")
                .check(BYWAY);
    }

    @Test
    void otherModulesUseTheEngineThroughItsApi() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.byway.engine..", "io.byway.optimizer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of("spf", "repair", "scheme", "table", "coverage", "traffic", "route", "flooding")
                                .map(part -> "io.byway.engine." + part + "..")
                                .toArray(String[]::new))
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

    @ParameterizedTest
    @ValueSource(strings = {"engine", "formats", "optimizer", "messages", "cli", "service", "topology", "metrics"})
    void aModulesPartsFormNoCycle(String module) {
        slices().matching("io.byway." + module + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(BYWAY);
    }

    @Test
    void packagesAreNamedForWhatTheyDo() {
        classes()
                .should()
                .resideOutsideOfPackages("..util..", "..impl..", "..dto..")
                .check(BYWAY);
    }
}
