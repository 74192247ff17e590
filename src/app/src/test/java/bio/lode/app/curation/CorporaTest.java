package bio.lode.app.curation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.Refusal;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CorporaTest {
    @Inject
    Corpora corpora;

    @Inject
    Store store;

    @Inject
    Catalogue catalogue;

    private final String name = UUID.randomUUID().toString();
    private final CommitRequest request = new CommitRequest(name, Store.MAIN, "ada", null);

    @BeforeEach
    void create() {
        corpora.create(name, "", "ada");
    }

    @Test
    void whatIsDerivedIsKeptUntilAnotherProcessCommits() {
        Derived<List<Nugget>> key = Derived.by(corpus -> new ArrayList<>(corpus.nuggets()));
        assertThat(corpora.derived(name, Store.MAIN, key).value())
                .isSameAs(corpora.derived(name, Store.MAIN, key).value());

        Changed<Integer> theirs = another(Long.MAX_VALUE).change(request, corpus -> bind(corpus, "A"));

        AtHead<List<Nugget>> now = corpora.derived(name, Store.MAIN, key);
        assertThat(now.value()).hasSize(1);
        assertThat(now.head()).isEqualTo(theirs.commit().id());
    }

    @Test
    void theIndexFollowsOwnAndOthersCommitsButNoTrial() {
        CorpusIndex kept = corpora.indexed(name, Store.MAIN, index -> index).value();
        assertThat(indexedSentences()).isEmpty();

        corpora.change(request, corpus -> bind(corpus, "A"));
        assertThat(indexedSentences()).hasSize(1);
        another(Long.MAX_VALUE).change(request, corpus -> bind(corpus, "B"));
        assertThat(corpora.trial(name, Store.MAIN, corpus -> {
                            bind(corpus, "C");
                            return indexedSentences();
                        })
                        .value())
                .hasSize(3);

        assertThat(indexedSentences()).hasSize(2);
        assertThat(corpora.indexed(name, Store.MAIN, index -> index).value()).isSameAs(kept);
    }

    private List<String> indexedSentences() {
        return corpora.indexed(
                        name,
                        Store.MAIN,
                        index -> index.find("").nuggets().stream()
                                .map(IndexedNugget::sentence)
                                .toList())
                .value();
    }

    @Test
    void readersWorkAtOnceAndBesideALengthyChange() {
        assertThat(corpora.read(name, Store.MAIN, corpus -> elsewhere(this::count))
                        .value())
                .isZero();

        corpora.change(request.atLength(), corpus -> {
            Attempt<Integer> attempt = bind(corpus, "A");
            assertThat(elsewhere(this::count)).isZero();
            assertThat(elsewhere(() -> corpora.trial(
                                    name, Store.MAIN, own -> bind(own, "B").result())
                            .value()))
                    .isOne();
            return attempt;
        });

        assertThat(count()).isOne();
    }

    @Test
    void noWorkIsLostAndNoReaderSeesHalfOfIt() {
        List<CompletableFuture<Void>> writers = IntStream.range(0, 12)
                .mapToObj(i -> CompletableFuture.runAsync(() ->
                        corpora.change(i % 3 == 0 ? request.atLength() : request, corpus -> {
                            bind(corpus, "A" + i);
                            return bind(corpus, "B" + i);
                        })))
                .toList();
        while (!writers.stream().allMatch(CompletableFuture::isDone)) {
            assertThat(count()).isEven();
        }

        writers.forEach(CompletableFuture::join);
        assertThat(count()).isEqualTo(24);
        assertThat(corpora.faults(name)).isEmpty();
    }

    @Test
    void aStaleEditIsRefusedOnlyIfWhatItEditsHasChanged() {
        corpora.change(request, corpus -> bind(corpus, "A"));
        CommitRequest stale = request.seenAt(corpora.head(name, Store.MAIN));
        corpora.change(request, corpus -> bind(corpus, "B"));

        assertThatThrownBy(() -> corpora.change(
                        stale.editing("the protein B", corpus -> corpus.protein("B")), corpus -> bind(corpus, "C")))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("the protein B has changed", "Bind B", "ada");
        corpora.change(stale.editing("the protein A", corpus -> corpus.protein("A")), corpus -> bind(corpus, "D"));

        assertThat(count()).isEqualTo(3);
        assertThat(corpora.readAt(name, stale.seen(), Corpus::nuggetCount)).isOne();
        assertThat(count()).isEqualTo(3);
    }

    @Test
    void aLookAtWhatTheFirstCommitDidLeavesTheBranchAsItWas() {
        String first = corpora.head(name, Store.MAIN);
        corpora.change(request, corpus -> bind(corpus, "A"));
        assertThat(indexedSentences()).hasSize(1);

        corpora.differences(name, first, store.delta(name, first));

        assertThat(corpora.read(name, Store.MAIN, corpus -> corpus.protein("A")).value())
                .isPresent();
        corpora.change(request, corpus -> bind(corpus, "B"));
        assertThat(indexedSentences()).hasSize(2);
        assertThat(corpora.faults(name)).isEmpty();
    }

    @Test
    void aLookAtTheFirstCommitThatFailsLeavesTheBranchAsItWas() {
        String first = corpora.head(name, Store.MAIN);
        corpora.change(request, corpus -> bind(corpus, "A"));

        assertThatThrownBy(() -> corpora.workspace(name, Store.MAIN).tryAt(first, hierarchy -> {
                    hierarchy.apply(store.delta(name, first).inverse());
                    throw new Refusal("too large");
                }))
                .hasMessage("too large");

        assertThat(corpora.read(name, Store.MAIN, corpus -> corpus.protein("A")).value())
                .isPresent();
    }

    @Test
    void asManyOfTheBranchesUsedLastStayInMemoryAsFit() {
        Corpora small = another(3 * corpora.workspace(name, Store.MAIN).bytes());
        Workspace main = small.workspace(name, Store.MAIN);
        List.of("a", "b", "c").forEach(branch -> store.createBranch(name, branch, main.head()));
        Workspace a = small.workspace(name, "a");
        Workspace b = small.workspace(name, "b");
        assertThat(small.workspace(name, Store.MAIN)).isSameAs(main);

        small.workspace(name, "c");

        assertThat(small.workspace(name, Store.MAIN)).isSameAs(main);
        assertThat(small.workspace(name, "b")).isSameAs(b);
        assertThat(small.workspace(name, "a")).isNotSameAs(a);
    }

    @Test
    void withoutRoomForACopyALengthyChangeWorksInPlaceAndReadersAreToldToWait() {
        Corpora small = another(1);
        Workspace shared = small.workspace(name, Store.MAIN);

        small.change(request.atLength(), corpus -> {
            bind(corpus, "A");
            assertBusy(() -> small.read(name, Store.MAIN, Corpus::nuggetCount), "too little memory");
            return bind(corpus, "B");
        });
        assertThatThrownBy(() -> small.change(request.atLength(), corpus -> {
                    bind(corpus, "C");
                    throw new Refusal("no");
                }))
                .hasMessage("no");

        assertThat(small.workspace(name, Store.MAIN)).isSameAs(shared);
        assertThat(small.read(name, Store.MAIN, Corpus::nuggetCount).value()).isEqualTo(2);
    }

    @Test
    void aLengthyChangeIsNotOvertakenFromAnotherProcess() {
        Corpora other = another(Long.MAX_VALUE);
        store.createBranch(name, "side", corpora.head(name, Store.MAIN));

        corpora.change(request.atLength(), corpus -> {
            assertBusy(() -> other.change(request, own -> bind(own, "B")), "Try again");
            elsewhere(() -> other.change(new CommitRequest(name, "side", "bob", null), own -> bind(own, "C")));
            return bind(corpus, "A");
        });

        assertThat(other.change(request, corpus -> bind(corpus, "B")).result()).isEqualTo(2);
    }

    @Test
    void aWriterWithoutTheTurnCostsASecondAttemptAndNoWork() {
        List<Integer> found = new ArrayList<>();

        corpora.change(request.atLength(), corpus -> {
            found.add(corpus.nuggetCount());
            if (found.size() == 1) {
                Checkout theirs = store.open(name, Store.MAIN).orElseThrow();
                Delta delta = theirs.hierarchy().atomically(() -> bind(Corpus.in(theirs.hierarchy()), "B"));
                store.commit(theirs, delta, "bob", Instant.now(), "Bind B");
            }
            return bind(corpus, "A");
        });

        assertThat(found).containsExactly(0, 1);
        assertThat(count()).isEqualTo(2);
    }

    @Test
    void aBranchIsReadAnewAfterAnErrorInTheMiddleOfAChange() {
        Workspace before = corpora.workspace(name, Store.MAIN);

        assertThatThrownBy(() -> corpora.change(request, corpus -> {
                    bind(corpus, "A");
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);

        assertBusy(() -> before.read(Corpus::nuggetCount), "read anew");
        assertThat(count()).isZero();
    }

    /** As in another process, whose users have little patience. */
    private Corpora another(long bytesForBranches) {
        return new Corpora(store, catalogue, bytesForBranches, Duration.ofMillis(50));
    }

    private static void assertBusy(Supplier<?> work, String words) {
        assertThatThrownBy(() -> elsewhere(work))
                .cause()
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.BUSY));
    }

    private int count() {
        return corpora.read(name, Store.MAIN, Corpus::nuggetCount).value();
    }

    private static <T> T elsewhere(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    private static Attempt<Integer> bind(Corpus corpus, String partner) {
        Interaction binding = new Interaction.Binding(
                Protoform.of("P62993", "GRB2").asActor(),
                Protoform.of(partner, partner).asActor());
        corpus.add(List.of(Statement.of(binding)), ProteinFacts.NONE, "ada", Instant.EPOCH);
        return Attempt.kept(corpus.nuggetCount(), "Bind " + partner);
    }
}
