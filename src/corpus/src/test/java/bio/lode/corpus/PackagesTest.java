package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2_SH2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.STAT3;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.corpusOf;
import static bio.lode.corpus.Facts.pY;
import static bio.lode.corpus.Facts.phosphorylates;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.history.MergeOutcome;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Scope;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PackagesTest {
    private static final Interaction SH2_BINDING = binds(GRB2_SH2, pY(EGFR, 1092));
    private static final Interaction ON_SHC1 = phosphorylates(EGFR.asActor(), SHC1, 'Y', 427);
    private static final Interaction ON_STAT3 = phosphorylates(SRC.asActor(), STAT3, 'Y', 705);
    private static final String BINDS = "binds";

    private final Corpus corpus = corpusOf(SH2_BINDING, ON_SHC1, ON_STAT3);

    private static GraphId nugget(Corpus corpus, String words) {
        return corpus.nuggets().stream()
                .filter(one -> one.sentence().contains(words))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static CorpusPackage make(Corpus corpus, String name, String... nuggets) {
        CorpusPackage made = corpus.packages().editor().create(PackageKind.PATHWAY, name);
        add(corpus, name, nuggets);
        return made;
    }

    private static void add(Corpus corpus, String name, String... nuggets) {
        corpus.packages()
                .editor()
                .add(
                        corpus.packages().get(name),
                        Stream.of(nuggets).map(words -> nugget(corpus, words)).toList(),
                        List.of());
    }

    private static void takeOut(Corpus corpus, String name, String words) {
        corpus.packages().editor().takeOut(corpus.packages().get(name), List.of(nugget(corpus, words)), List.of());
    }

    private static void nest(Corpus corpus, String child, String parent) {
        corpus.packages()
                .editor()
                .nest(corpus.packages().get(child), corpus.packages().get(parent));
    }

    private static void remove(Corpus corpus, String name) {
        corpus.packages().editor().remove(corpus.packages().get(name));
    }

    private static void replace(Corpus corpus, String words, Interaction by) {
        corpus.curation("me", NOW).replace(nugget(corpus, words), Statement.of(by), false);
    }

    /** "name<parents: the last word of each member" for each package. */
    private static List<String> outline(Corpus corpus) {
        assertThat(corpus.faults()).isEmpty();
        return corpus.packages().all().stream()
                .map(one -> one.name() + (one.parents().isEmpty() ? "" : "<" + String.join(",", one.parents())) + ":"
                        + corpus.packages().membersOf(one).nuggets().stream()
                                .map(id -> " "
                                        + corpus.nugget(id)
                                                .orElseThrow()
                                                .sentence()
                                                .replaceAll(".*?(Y[0-9]+)\\b.*", "$1"))
                                .sorted()
                                .collect(joining()))
                .toList();
    }

    private Delta commit(Runnable change) {
        return corpus.hierarchy.atomically(change);
    }

    private List<String> undo(Delta delta, Delta... later) {
        return Versions.undo(corpus, delta, () -> List.of(later), one -> one).stream()
                .flatMap(dependency -> dependency.reasons().stream())
                .toList();
    }

    private List<String> wordsFor(Runnable change) {
        Delta delta = commit(change);
        return Versions.rewind(Facts.copyOf(corpus).hierarchy, delta).stream()
                .map(Difference::toString)
                .toList();
    }

    /** The outline after the merge, or else the conflicts. */
    private List<String> merge(Consumer<Corpus> our, Consumer<Corpus> their, Conflict.@Nullable Side side) {
        Corpus ours = Facts.copyOf(corpus);
        Corpus theirs = Facts.copyOf(corpus);
        our.accept(ours);
        their.accept(theirs);
        return Versions.merge(ours, theirs, corpus, conflict -> side) instanceof MergeOutcome.Conflicted open
                ? open.conflicts().stream()
                        .map(one -> one.subject() + " | " + one.ours() + " | " + one.theirs())
                        .toList()
                : outline(ours);
    }

    @Test
    void aNuggetAndAPackageMayLieInSeveralButNoPackageInItself() {
        CorpusPackage all = make(corpus, "All");
        make(corpus, "A", "Y427", "Y705");
        make(corpus, "B", "Y705");
        nest(corpus, "a", "all");
        nest(corpus, "B", "A");
        nest(corpus, "B", "All");

        assertThatThrownBy(() -> nest(corpus, "All", "B")).hasMessageContaining("would then lie in itself");
        assertThatThrownBy(() -> make(corpus, " aLL ")).hasMessageContaining("has that name already");
        assertThatThrownBy(() -> takeOut(corpus, "All", "Y705")).hasMessageContaining("does not lie directly in");
        assertThat(outline(corpus)).containsExactly("A<all: Y427 Y705", "All:", "B<a,all: Y705");
        assertThat(corpus.packages().within(List.of(all)).nuggets()).hasSize(2);
        assertThat(corpus.packages().holding(nugget(corpus, "Y705")))
                .extracting(CorpusPackage::name)
                .containsExactly("A", "B");
    }

    @Test
    void namesThatDifferOnlyBeyondAsciiAreTwoPackages() {
        assertThat(make(corpus, "PKC\u03b1").id())
                .isNotEqualTo(make(Corpus.create(), "PKC\u03b2").id());
        assertThat(make(corpus, "a b").id()).isEqualTo("a-b");
        assertThat(make(corpus, "a/b").id()).isEqualTo("a-b-2");
    }

    @Test
    void removingTakesAlongOnlyThePackagesThatLieNowhereElse() {
        Stream.of("Top", "Other").forEach(name -> make(corpus, name));
        make(corpus, "Own", "Y427", "Y705");
        make(corpus, "Shared");
        make(corpus, "Deep", "Y705");
        nest(corpus, "Own", "Top");
        nest(corpus, "Shared", "Own");
        nest(corpus, "Shared", "Other");
        nest(corpus, "Deep", "Shared");
        nest(corpus, "Deep", "Top");

        List<GraphId> unfiled =
                corpus.packages().editor().remove(corpus.packages().get("Top"));

        assertThat(outline(corpus)).containsExactly("Deep<shared: Y705", "Other:", "Shared<other:");
        assertThat(unfiled).containsExactly(nugget(corpus, "Y427"));
    }

    @Test
    void dissolvingLeavesTheContentsToTheParentAndACopyIsItsOwn() {
        make(corpus, "Top");
        make(corpus, "Mid", "Y427");
        make(corpus, "Low", "Y705");
        nest(corpus, "Mid", "Top");
        nest(corpus, "Low", "Mid");

        corpus.packages().editor().copy(corpus.packages().get("Mid"), "Mine");
        corpus.packages().editor().dissolve(corpus.packages().get("Mid"));
        takeOut(corpus, "Low (Mine)", "Y705");

        assertThat(outline(corpus)).containsExactly("Low<top: Y705", "Low (Mine)<mine:", "Mine: Y427", "Top: Y427");
    }

    @Test
    void aMemberSurvivesItsReplacementTheLossOfItsFirstEvidenceAndRemovalUndone() {
        make(corpus, "A", "Y427", "Y705");
        Delta replacement = commit(() -> replace(corpus, "Y427", phosphorylates(EGFR.asActor(), SHC1, 'Y', 349)));
        corpus.curation("me", NOW).addEvidence(nugget(corpus, "Y705"), Evidence.from("paper", "1"));
        corpus.curation("me", NOW).removeEvidence(nugget(corpus, "Y705"), 0);
        assertThat(outline(corpus)).containsExactly("A: Y349 Y705");

        make(corpus, "Later", "Y349");
        takeOut(corpus, "A", "Y349");
        undo(replacement);
        assertThat(outline(corpus)).containsExactly("A: Y705", "Later: Y427");

        Delta removal = commit(() -> corpus.curation("me", NOW).remove(List.of(nugget(corpus, "Y705"))));
        assertThat(outline(corpus)).containsExactly("A:", "Later: Y427");
        undo(removal);
        assertThat(outline(corpus)).containsExactly("A: Y705", "Later: Y427");
    }

    @Test
    void nuggetsThatJoinAndPartAgainKeepTheirOwnPackages() {
        Facts.add(corpus, phosphorylates(EGFR.asActor(), SHC1, 'Y', 317));
        make(corpus, "A", "Y427");
        make(corpus, "B", "Y317");
        List<Entity.ResidueNode> residues = corpus.protein("SHC1").orElseThrow().residues();

        Delta joining = commit(() -> corpus.curation("me", NOW).merge(residues.get(1), residues.get(0)));
        assertThat(outline(corpus)).containsExactly("A: Y427", "B: Y427");
        undo(joining);
        assertThat(outline(corpus)).containsExactly("A: Y427", "B: Y317");
    }

    @Test
    void aProteinIsAMemberUnderWhateverItIsMergedInto() {
        CorpusPackage kinases = make(corpus, "Kinases");
        corpus.packages().editor().add(kinases, List.of(), List.of("src"));

        corpus.curation("me", NOW)
                .merge(
                        corpus.protein("EGFR").orElseThrow().protoform(),
                        corpus.protein("SRC").orElseThrow().protoform());

        assertThat(corpus.packages().membersOf(kinases).proteins()).containsExactly("P00533");
        corpus.packages().editor().takeOut(kinases, List.of(), List.of("EGFR"));
        assertThat(corpus.packages().membersOf(kinases).proteins()).isEmpty();
    }

    @Test
    void changesAreToldInWords() {
        make(corpus, "Top");
        assertThat(wordsFor(() -> {
                    make(corpus, "A", "Y427");
                    nest(corpus, "A", "Top");
                }))
                .containsExactly("the pathway 'A': added, put in 'Top', gains 'EGFR phosphorylates SHC1 at Y427'");
        assertThat(wordsFor(() -> replace(corpus, "Y427", phosphorylates(EGFR.asActor(), SHC1, 'Y', 349))))
                .noneMatch(line -> line.contains("pathway"));
        assertThat(wordsFor(() -> {
                    takeOut(corpus, "A", "Y349");
                    corpus.packages().editor().add(corpus.packages().get("A"), List.of(), List.of("SRC"));
                    corpus.packages().editor().rename(corpus.packages().get("A"), "B");
                }))
                .containsExactly("the pathway 'B': was named 'A', gains SRC, loses 'EGFR phosphorylates SHC1 at Y349'");
        assertThat(wordsFor(() -> remove(corpus, "Top")))
                .containsExactly("the pathway 'B': removed", "the pathway 'Top': removed");
    }

    @Test
    void undoKeepsLaterWorkOrNamesIt() {
        Delta making = commit(() -> make(corpus, "A", "Y427"));
        make(corpus, "B", "Y705");
        Delta adding = commit(() -> add(corpus, "A", "Y705"));
        Delta replacing = commit(() -> replace(corpus, "Y705", phosphorylates(SRC.asActor(), STAT3, 'Y', 700)));
        assertThat(undo(making, adding, replacing)).containsExactly("it fills the pathway 'A'");

        assertThat(undo(adding, replacing)).isEmpty();
        assertThat(outline(corpus)).containsExactly("A: Y427", "B: Y700");

        nest(corpus, "A", "B");
        Delta parting = commit(() -> corpus.packages()
                .editor()
                .unnest(corpus.packages().get("A"), corpus.packages().get("B")));
        Delta reversing = commit(() -> nest(corpus, "B", "A"));
        assertThat(undo(parting, reversing)).contains("with it, the pathway 'A' would come to lie in itself");

        Delta removing = commit(() -> remove(corpus, "A"));
        assertThat(undo(removing)).isEmpty();
        assertThat(outline(corpus)).containsExactly("A: Y427", "B<a: Y700");
    }

    @Test
    void aMergeJoinsWhatBothSidesPutInAndFollowsReplacements() {
        assertThat(merge(ours -> make(ours, "New", "Y427"), theirs -> make(theirs, "New", "Y705"), null))
                .containsExactly("New: Y427 Y705");
        make(corpus, "A", "Y427");
        make(corpus, "B");
        Consumer<Corpus> replacing = side -> replace(side, "Y427", phosphorylates(EGFR.asActor(), SHC1, 'Y', 349));
        Consumer<Corpus> moving = side -> {
            takeOut(side, "A", "Y427");
            add(side, "B", "Y427");
        };
        assertThat(merge(replacing, moving, null)).containsExactly("A:", "B: Y349");
        assertThat(merge(moving, replacing, null)).containsExactly("A:", "B: Y349");
    }

    @Test
    void aMergeThatWouldMakeACycleIsAConflict() {
        Stream.of("A", "B", "Top").forEach(name -> make(corpus, name));
        nest(corpus, "B", "Top");
        Consumer<Corpus> our = side -> nest(side, "A", "B");
        Consumer<Corpus> their = side -> {
            side.packages()
                    .editor()
                    .unnest(side.packages().get("B"), side.packages().get("Top"));
            nest(side, "B", "A");
        };

        assertThat(merge(our, their, null))
                .containsExactly("the pathway 'B' would lie in itself | the pathway 'A' put in the pathway 'B'"
                        + " | the pathway 'B' put in the pathway 'A'");
        assertThat(merge(our, their, Conflict.Side.OURS)).containsExactly("A<b:", "B<top:", "Top:");
        assertThat(merge(our, their, Conflict.Side.THEIRS)).containsExactly("A:", "B<a:", "Top:");
        assertThat(merge(their, our, Conflict.Side.THEIRS)).containsExactly("A<b:", "B<top:", "Top:");
    }

    @Test
    void whatWinsAConflictOverItsRemovalKeepsItsPlace() {
        make(corpus, "A", "Y427");
        make(corpus, "In", BINDS);
        nest(corpus, "In", "A");
        Consumer<Corpus> removing = side -> remove(side, "A");
        Consumer<Corpus> filling = side -> add(side, "A", "Y705");
        assertThat(merge(removing, filling, null)).containsExactly("the pathway 'A' | removed | members added");
        assertThat(merge(removing, filling, Conflict.Side.OURS)).isEmpty();
        assertThat(merge(removing, filling, Conflict.Side.THEIRS))
                .containsExactly("A: Y427 Y705", "In<a: Y1092")
                .isEqualTo(merge(filling, removing, Conflict.Side.OURS));

        Consumer<Corpus> dropping = side -> side.curation("me", NOW).remove(List.of(nugget(side, "Y427")));
        Consumer<Corpus> rating = side -> side.curation("me", NOW).setRate(nugget(side, "Y427"), Rate.of(2));
        assertThat(merge(dropping, rating, Conflict.Side.THEIRS))
                .containsExactly("A: Y427", "In<a: Y1092")
                .isEqualTo(merge(rating, dropping, Conflict.Side.OURS));
        assertThat(merge(rating, dropping, Conflict.Side.THEIRS)).containsExactly("A:", "In<a: Y1092");
    }

    @Test
    void twoNewNamesAreAConflict() {
        CorpusPackage first = make(corpus, "A");
        assertThat(merge(
                        ours -> ours.packages().editor().rename(first, "X"),
                        theirs -> theirs.packages().editor().rename(first, "Y"),
                        null))
                .containsExactly("the pathway 'X' | named 'X' | named 'Y'");
    }

    @Test
    void aModelKeepsItsScopeThroughARenamingAndHoldsUpARemoval() {
        CorpusPackage pathway = make(corpus, "Via SHC1", "Y427");
        corpus.saveModel(Model.named("m").withScope(Scope.ofPackages("via shc1")));
        corpus.packages().editor().rename(pathway, "Other");

        assertThat(corpus.instantiate(corpus.model("m")).proteins())
                .extracting(protein -> protein.protoform().label())
                .containsExactly("EGFR", "SHC1");
        assertThatThrownBy(() -> remove(corpus, "Other")).hasMessageContaining("the model m does not fit");
        assertThatThrownBy(() -> corpus.instantiate(Model.named("m").withScope(Scope.ofProteins("EGFR", "STAT3"))))
                .hasMessageContaining("holds no interaction");
    }
}
