package bio.lode.app.curation;

import static java.util.Comparator.comparing;

import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Versions;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.text.internal.Typed;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a corpus's history in a biologist's words. */
@Singleton
public final class Past {
    private static final Pattern HEAD = Pattern.compile("HEAD(?=[~^]|$)");

    private final Store store;
    private final Corpora corpora;

    /** A commit, with as much of what it did as was asked for. */
    public record Entry(CommitInfo commit, List<Difference> differences) {}

    Past(Store store, Corpora corpora) {
        this.corpora = corpora;
        this.store = store;
    }

    /** A branch, an id or its first digits, or HEAD for the given branch; each perhaps followed by ~N or ^. */
    public CommitInfo resolve(String corpus, String branch, String revision) {
        Matcher head = HEAD.matcher(Typed.trim(revision));
        return store.resolve(
                corpus, head.lookingAt() ? branch + Typed.trim(revision).substring(head.end()) : Typed.trim(revision));
    }

    /** What a commit changed, against its first parent. */
    public List<Difference> changesOf(String corpus, CommitInfo commit) {
        return corpora.differences(corpus, commit.id(), store.delta(corpus, commit.id()));
    }

    public List<Difference> between(String corpus, CommitInfo from, CommitInfo to) {
        return corpora.differences(corpus, to.id(), path(corpus, from.id(), to.id()));
    }

    /** The delta from one version to any other: back along first parents to where they meet, and forward again. */
    Delta path(String corpus, String from, String to) {
        List<String> back =
                firstParents(corpus, from).stream().map(CommitInfo::id).toList();
        List<String> forth =
                firstParents(corpus, to).stream().map(CommitInfo::id).toList();
        Set<String> shared = new HashSet<>(back);
        shared.retainAll(new HashSet<>(forth));
        List<Delta> steps = new ArrayList<>();
        back.subList(0, back.size() - shared.size())
                .forEach(id -> steps.add(store.delta(corpus, id).inverse()));
        for (int i = forth.size() - shared.size() - 1; i >= 0; i--) {
            steps.add(store.delta(corpus, forth.get(i)));
        }
        return Delta.inSequence(steps);
    }

    private List<CommitInfo> firstParents(String corpus, String commit) {
        List<CommitInfo> line = new ArrayList<>();
        String next = commit;
        for (CommitInfo ancestor : store.ancestry(corpus, commit)) {
            if (ancestor.id().equals(next)) {
                line.add(ancestor);
                next = ancestor.parents().isEmpty() ? "" : ancestor.parents().get(0);
            }
        }
        return line;
    }

    /**
     * The commits that changed a nugget or a protein, newest first, even if it is gone by now. Work from another branch
     * shows at the merge that brought it.
     *
     * @param thing a nugget's id, an accession or a gene symbol
     */
    public List<Entry> of(String corpus, CommitInfo head, String thing) {
        Hierarchy hierarchy = store.hierarchyAt(corpus, head.id());
        Set<GraphId> nuggets = new HashSet<>(Set.of(GraphId.of(Typed.trim(thing))));
        Set<String> proteins = new HashSet<>(Set.of(Accessions.base(Accessions.normalised(Typed.trim(thing)))));
        List<Entry> entries = new ArrayList<>();
        Runnable recognise = () -> {
            if (!hierarchy.graphs().isEmpty()) {
                Corpus.in(hierarchy)
                        .protein(thing)
                        .ifPresent(protein -> proteins.add(protein.protoform().accession()));
            }
        };
        recognise.run();
        for (CommitInfo commit : firstParents(corpus, head.id())) {
            List<Difference> all = Versions.rewind(hierarchy, store.delta(corpus, commit.id()));
            recognise.run();
            List<Difference> own = all.stream()
                    .filter(one -> !Collections.disjoint(one.nuggets(), nuggets)
                            || !Collections.disjoint(one.proteins(), proteins))
                    .toList();
            own.stream()
                    .filter(one -> !Collections.disjoint(one.nuggets(), nuggets))
                    .forEach(one -> nuggets.addAll(one.nuggets()));
            if (!own.isEmpty()) {
                entries.add(new Entry(commit, own));
            }
        }
        return entries;
    }

    /** The script of a model with a scope names the content of that scope alone. */
    private static Stream<String> contentsOf(Corpus corpus) {
        Stream<String> ofScopes = corpus.models().stream()
                .filter(model -> model.scope() != null)
                .flatMap(model -> {
                    try {
                        return Stream.of(corpus.instantiate(model).contentDigest());
                    } catch (KnowledgeException givesNoScript) {
                        return Stream.empty();
                    }
                });
        return Stream.concat(Stream.of(corpus.contentDigest()), ofScopes);
    }

    /** The commits of all branches after which the corpus had the content that a script's header names. */
    public List<CommitInfo> withContent(String corpus, String content) {
        Map<String, CommitInfo> unseen = new LinkedHashMap<>();
        store.branches(corpus)
                .forEach(branch ->
                        store.ancestry(corpus, branch.head()).forEach(commit -> unseen.put(commit.id(), commit)));
        List<CommitInfo> found = new ArrayList<>();
        while (!unseen.isEmpty()) {
            CommitInfo commit = unseen.values().iterator().next();
            Hierarchy hierarchy = store.hierarchyAt(corpus, commit.id());
            while (commit != null) {
                unseen.remove(commit.id());
                if (contentsOf(Corpus.in(hierarchy)).anyMatch(Typed.trim(content)::equalsIgnoreCase)) {
                    found.add(commit);
                }
                hierarchy.apply(store.delta(corpus, commit.id()).inverse());
                commit = commit.parents().isEmpty()
                        ? null
                        : unseen.get(commit.parents().get(0));
            }
        }
        found.sort(comparing(CommitInfo::time).reversed());
        return found;
    }
}
