package dev.punctual;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageRuleTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "annotation",
            "input",
            "distribution",
            "travel",
            "model",
            "risk",
            "search",
            "planning",
            "format",
            "schedule",
            "store",
            "scheduling",
            "rest",
            "cli");

    private static final List<String> SERVER = List.of("store", "scheduling", "rest");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.punctual");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int next = 1; next < LAYERS.size(); next++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, next)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(next, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void theEngineAndCommandLineNeedNoServerOrDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(SERVER))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(SERVER))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "java.sql..",
                        "javax.sql..",
                        "org.hibernate..",
                        "org.flywaydb..",
                        "org.postgresql..",
                        "com.zaxxer..",
                        "com.github.kagkarlsson..",
                        "com.nimbusds..",
                        "io.prometheus..",
                        "com.fasterxml.jackson.dataformat..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoreSpeaksJpa() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.punctual.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "org.hibernate..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineAndTheSchedulerCreateThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.punctual.cli..")
                .and()
                .doNotHaveFullyQualifiedName("dev.punctual.scheduling.run.Scheduler")
                .should()
                .callConstructorWhere(JavaCall.Predicates.target(owner(assignableTo(Thread.class))))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.(Timer|concurrent\\.(Executors|ForkJoin\\w+|\\w*ThreadPoolExecutor))")
                .orShould()
                .callMethodWhere(JavaCall.Predicates.target(
                        nameMatching("parallel(Stream|Sort|SetAll|Prefix)?|(run|supply)Async")))
                .check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.punctual." + name + "..").toArray(String[]::new);
    }
}
