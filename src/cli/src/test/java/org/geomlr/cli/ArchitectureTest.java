package org.geomlr.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-test/"))
            .importPackages("org.geomlr");

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("org.geomlr.cli..")
                .layer("formats")
                .definedBy("org.geomlr.formats..")
                .layer("geo")
                .definedBy("org.geomlr.geo..")
                .layer("engine")
                .definedBy("org.geomlr.engine..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("geo")
                .mayOnlyBeAccessedByLayers("cli", "formats")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoGisTypeAndNoFile() {
        noClasses()
                .that()
                .resideInAPackage("org.geomlr.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.geotools..",
                        "org.locationtech..",
                        "java.nio.file..",
                        "java.nio.channels..",
                        "java.net..",
                        "java.awt..")
                .check(CLASSES);
    }

    @Test
    void theJobsKnowNoFileFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.geomlr.geo..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.sql..", "javax.imageio..", "org.geotools.gce..", "it.geosolutions..", "javax.media.jai..")
                .check(CLASSES);
    }
}
