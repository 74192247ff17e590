package bio.lode.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.internal.GraphEditor;
import bio.lode.engine.internal.Partition;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /**
     * The internal packages that other modules may use, like the qualified exports of a Java module. The modules are
     * released together, so these can change freely.
     */
    private static final Map<String, Set<String>> SHARED = Map.ofEntries(
            Map.entry("engine.text.internal", Set.of("corpus", "kappa", "importers", "app")),
            Map.entry("engine.tables.internal", Set.of("corpus", "importers")),
            Map.entry("engine.schema.internal", Set.of("importers")),
            Map.entry("corpus.internal.words", Set.of("kappa", "importers", "app")),
            Map.entry("corpus.internal.sentences", Set.of("kappa", "app")),
            Map.entry("corpus.internal.naming", Set.of("importers", "app")),
            Map.entry("corpus.internal.shape", Set.of("importers")),
            Map.entry("corpus.internal.index", Set.of("app")),
            Map.entry("corpus.internal.excerpt", Set.of("app")),
            Map.entry("corpus.internal.query", Set.of("app")),
            Map.entry("importers.shorthand.internal", Set.of("app")));

    private static final JavaClasses LODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("bio.lode");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("app")
                .definedBy("bio.lode.app..")
                .layer("importers")
                .definedBy("bio.lode.importers..")
                .layer("kappa")
                .definedBy("bio.lode.kappa..")
                .layer("corpus")
                .definedBy("bio.lode.corpus..")
                .layer("engine")
                .definedBy("bio.lode.engine..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("importers")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("kappa")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("corpus")
                .mayOnlyBeAccessedByLayers("app", "importers", "kappa")
                .check(LODE);
    }

    @Test
    void onlyTheApplicationKnowsItsFrameworks() {
        noClasses()
                .that()
                .resideOutsideOfPackage("bio.lode.app..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..")
                        .and(DescribedPredicate.not(resideInAPackage("io.quarkus.qute.."))))
                .check(LODE);
        noClasses()
                .that()
                .resideOutsideOfPackages("bio.lode.app..", "bio.lode.kappa..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.quarkus.qute..")
                .check(LODE);
    }

    @Test
    void theCorpusTouchesNoFileNetworkOrDatabase() {
        noClasses()
                .that()
                .resideInAPackage("bio.lode.corpus..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file|net|sql)\\..*|java\\.io\\.(RandomAccess)?File.*")
                .check(LODE);
    }

    @Test
    void theStoreKnowsNoBiology() {
        noClasses()
                .that()
                .resideInAPackage("bio.lode.app.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("bio.lode.corpus..", "bio.lode.kappa..", "bio.lode.importers..")
                .check(LODE);
    }

    @Test
    void onlyTheStudioKnowsVaadin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("bio.lode.app.studio..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vaadin..")
                .check(LODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli", "rest", "studio"})
    void nothingDependsOnAFront(String front) {
        String inside = "bio.lode.app." + front + "..";
        noClasses()
                .that()
                .resideOutsideOfPackage(inside)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(inside)
                .check(LODE);
    }

    /** Each package is a slice of its own, whatever its depth, so that internal ones count too. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("bio.lode.(**)").should().beFreeOfCycles().check(LODE);
    }

    @Test
    void packagesAreNamedForTheDomain() {
        noClasses().should().resideInAnyPackage("..util..", "..impl..").check(LODE);
    }

    @Test
    void internalPackagesStayWithinTheirModuleUnlessTheyAreShared() {
        Map<String, Set<String>> users = LODE.stream()
                .filter(ArchitectureTest::isInternal)
                .flatMap(type -> type.getDirectDependenciesToSelf().stream())
                .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
                .collect(groupingBy(
                        use -> packageOf(use.getTargetClass()),
                        mapping(use -> moduleOf(use.getOriginClass()), toSet())));

        assertThat(users).containsExactlyInAnyOrderEntriesOf(SHARED);
    }

    private static String packageOf(JavaClass type) {
        return type.getPackageName().substring("bio.lode.".length());
    }

    private static String moduleOf(JavaClass type) {
        return packageOf(type).replaceFirst("\\..*", "");
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches(".*\\.internal(\\..*)?");
    }

    /** The one exception lets the engine's packages change graphs in place, which no other program may. */
    @Test
    void theLibrariesShowNoInternalType() {
        List<JavaClass> api = LODE.stream()
                .filter(type -> isApi(type) && !type.getPackageName().startsWith("bio.lode.app"))
                .toList();

        assertThat(api).isNotEmpty();
        assertThat(api.stream().flatMap(ArchitectureTest::leaksOf))
                .containsExactly(Graph.class.getName() + ".editor() shows " + GraphEditor.class.getName());
    }

    /** Shows an internal type only as a type argument. */
    public interface Leaky {
        List<Partition> partitions();
    }

    @Test
    void aLeakIsNoticedWithinATypeArgument() {
        assertThat(leaksOf(new ClassFileImporter().importClass(Leaky.class)))
                .singleElement()
                .asString()
                .endsWith("shows " + Partition.class.getName());
    }

    /** Whether a program outside Lode may name it. */
    private static boolean isApi(JavaClass type) {
        return isVisible(type)
                && !isInternal(type)
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isVisible(HasModifiers declaration) {
        Set<JavaModifier> modifiers = declaration.getModifiers();
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }

    private static Stream<String> leaksOf(JavaClass type) {
        Stream<String> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .flatMap(parent -> leaks(type.getName(), parent.getAllInvolvedRawTypes()));
        Stream<String> declared = type.getMembers().stream()
                .filter(ArchitectureTest::isVisible)
                .flatMap(member -> leaks(member.getFullName(), member.getAllInvolvedRawTypes()));
        return Stream.concat(inherited, declared);
    }

    private static Stream<String> leaks(String place, Set<JavaClass> shown) {
        return shown.stream()
                .filter(type -> type.getPackageName().startsWith("bio.lode") && !isApi(type))
                .map(type -> place + " shows " + type.getName());
    }

    @Test
    void nothingUsesJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
                .check(LODE);
    }
}
