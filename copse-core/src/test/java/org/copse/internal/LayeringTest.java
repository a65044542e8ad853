package org.copse.internal;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final String INTERNAL = "org.copse.internal.";
    private static final String LIGHT = INTERNAL + "lighttree";
    private static final String FEEDER = INTERNAL + "feeder";

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("base")
                .definedBy(INTERNAL + "graph", INTERNAL + "geometry", INTERNAL + "run")
                .layer("rooted")
                .definedBy(INTERNAL + "rooted")
                .layer("paper")
                .definedBy(INTERNAL + "paper..")
                .layer("shorttree")
                .definedBy(INTERNAL + "shorttree..")
                .layer("settings")
                .definedBy(LIGHT + ".settings")
                .layer("problem")
                .definedBy(LIGHT + ".problem")
                .layer("presolve")
                .definedBy(LIGHT + ".presolve")
                .layer("primal")
                .definedBy(LIGHT + ".primal")
                .layer("dual")
                .definedBy(LIGHT + ".dual")
                .layer("exact")
                .definedBy(LIGHT + ".exact")
                .layer("formulate")
                .definedBy(LIGHT + ".formulate")
                .layer("start")
                .definedBy(LIGHT + ".start")
                .layer("lagrange")
                .definedBy(LIGHT + ".lagrange")
                .layer("branch")
                .definedBy(LIGHT + ".branch")
                .layer("heuristic")
                .definedBy(LIGHT + ".heuristic")
                .layer("portfolio")
                .definedBy(LIGHT + ".portfolio")
                .layer("curve")
                .definedBy(LIGHT + ".curve")
                .layer("engine")
                .definedBy(LIGHT)
                .layer("feeder problem")
                .definedBy(FEEDER + ".problem")
                .layer("feeder primal")
                .definedBy(FEEDER + ".primal")
                .layer("feeder dual")
                .definedBy(FEEDER + ".dual")
                .layer("feeder streets")
                .definedBy(FEEDER + ".streets")
                .layer("feeder")
                .definedBy(FEEDER)
                .whereLayer("base")
                .mayNotAccessAnyLayer()
                .whereLayer("rooted")
                .mayOnlyAccessLayers("base")
                .whereLayer("paper")
                .mayOnlyAccessLayers("base")
                .whereLayer("shorttree")
                .mayOnlyAccessLayers("base")
                .whereLayer("settings")
                .mayOnlyAccessLayers("base")
                .whereLayer("problem")
                .mayOnlyAccessLayers("base")
                .whereLayer("presolve")
                .mayOnlyAccessLayers("base", "settings", "problem")
                .whereLayer("primal")
                .mayOnlyAccessLayers("base", "settings", "problem")
                .whereLayer("dual")
                .mayOnlyAccessLayers("base", "settings", "problem", "primal")
                .whereLayer("exact")
                .mayOnlyAccessLayers("base", "problem", "primal", "dual")
                .whereLayer("formulate")
                .mayOnlyAccessLayers("base", "settings", "problem")
                .whereLayer("start")
                .mayOnlyAccessLayers("base", "settings", "problem", "formulate")
                .whereLayer("lagrange")
                .mayOnlyAccessLayers("base", "settings", "problem", "primal", "dual")
                .whereLayer("branch")
                .mayOnlyAccessLayers("base", "settings", "problem", "presolve", "primal", "dual", "exact", "lagrange")
                .whereLayer("heuristic")
                .mayOnlyAccessLayers("base", "settings", "problem", "presolve", "primal", "dual", "lagrange", "branch")
                .whereLayer("portfolio")
                .mayOnlyAccessLayers(
                        "base",
                        "settings",
                        "paper",
                        "problem",
                        "presolve",
                        "primal",
                        "dual",
                        "exact",
                        "formulate",
                        "start",
                        "lagrange",
                        "branch",
                        "heuristic")
                .whereLayer("curve")
                .mayOnlyAccessLayers(
                        "base",
                        "settings",
                        "problem",
                        "primal",
                        "formulate",
                        "start",
                        "lagrange",
                        "heuristic",
                        "portfolio")
                .whereLayer("engine")
                .mayOnlyAccessLayers("base", "formulate", "start", "portfolio", "curve")
                .whereLayer("feeder problem")
                .mayOnlyAccessLayers("base")
                .whereLayer("feeder primal")
                .mayOnlyAccessLayers("base", "feeder problem")
                .whereLayer("feeder dual")
                .mayOnlyAccessLayers("base", "feeder problem")
                .whereLayer("feeder streets")
                .mayOnlyAccessLayers("base", "feeder problem")
                .whereLayer("feeder")
                .mayOnlyAccessLayers(
                        "base", "rooted", "engine", "feeder problem", "feeder primal", "feeder dual", "feeder streets")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.copse.internal"));
    }
}
