package bio.lode.corpus.internal.history;

import bio.lode.corpus.history.Dependency;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.editing.Trial;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Revision.Filed;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes back what one past commit told the corpus, and keeps all that it has been told since. */
public final class Undoing {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Revision undone = new Revision();

    /** What has been changed again since, with the reason in words. */
    private final Map<Claim, String> claimsInTheWay = Tables.map();

    private final Map<Shelf.Key, String> entriesInTheWay = new LinkedHashMap<>();

    /** These stand in the way only if they are later than the commit. */
    private final Map<Shelf.Key, String> entriesLeftLoose = new LinkedHashMap<>();

    public Undoing(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
    }

    /** Returns the later commits that depend on it; if there is any, nothing changes. They are read only if need be. */
    public <C> List<Dependency<C>> undo(Delta delta, Supplier<List<C>> later, Function<C, Delta> deltas) {
        Revision done = Revision.of(delta);
        Reviser reviser = new Reviser(actionGraph);
        done.claims().forEach((substance, step) -> planClaim(reviser.find(substance), step, done));
        keepLaterVerdicts();
        done.entries()
                .forEach((key, step) -> planEntry(key, step, !done.claims().isEmpty()));
        notePinsInUse();
        PackageUndoing packages = new PackageUndoing(
                hierarchy,
                delta,
                !done.claims().isEmpty(),
                () -> later.get().stream().map(deltas));
        return Trial.of(
                hierarchy,
                () -> {
                    entriesLeftLoose.putAll(LooseEnds.leftBy(
                            hierarchy, actionGraph, () -> packages.around(() -> reviser.apply(hierarchy, undone))));
                    entriesLeftLoose.keySet().removeAll(undone.entries().keySet());
                    entriesLeftLoose.forEach(entriesInTheWay::putIfAbsent);
                    return claimsInTheWay.isEmpty() && entriesInTheWay.isEmpty() && !packages.isBlocked()
                            ? List.<Dependency<C>>of()
                            : blame(later.get(), deltas, packages);
                },
                List::isEmpty);
    }

    /** A claim that has since been removed, or has come back, is left as it is. */
    private void planClaim(@Nullable Filed present, Revision.Step<Filed> step, Revision done) {
        Filed before = step.before();
        Filed after = step.after();
        if (Revision.agree(present, after)) {
            if (present != null) {
                undone.remove(present.claim(), present.nugget());
            }
            if (before != null) {
                undone.add(before.claim(), before.nugget());
            }
        } else if (present != null && after != null && !Revision.agree(present, before)) {
            noteEdited(present);
        } else if (present == null && after != null && livesOn(before, after, done)) {
            noteEdited(after);
        }
    }

    /** Whether a later edit has handed a claim's evidence, or the verdict that it was given, on to another claim. */
    private boolean livesOn(@Nullable Filed before, Filed after, Revision done) {
        Evidence evidence = after.claim().evidence();
        return claimsOf(after.nugget()).stream()
                .filter(heir -> !done.claims().containsKey(heir.substance()))
                .anyMatch(heir -> before == null
                        ? heir.evidence().withStatus(evidence.status()).equals(evidence)
                        : !heir.verdict().equals(Claim.Verdict.NONE)
                                && heir.verdict().equals(after.claim().verdict()));
    }

    private void noteEdited(Filed filed) {
        String sentence = new NuggetReader(actionGraph, new Entities(actionGraph), filed.nugget())
                .nugget()
                .sentence();
        claimsInTheWay.put(filed.claim().substance(), "it edits the interaction '" + sentence + "'");
    }

    /** Evidence that returns to a nugget must not bring back a verdict which the curator has changed since. */
    private void keepLaterVerdicts() {
        Map<GraphId, List<Filed>> returning = new LinkedHashMap<>();
        Set<GraphId> revised = new HashSet<>();
        undone.claims().values().forEach(step -> {
            if (step.before() != null) {
                revised.add(step.before().nugget());
            } else if (step.after() != null) {
                returning
                        .computeIfAbsent(step.after().nugget(), any -> new ArrayList<>())
                        .add(step.after());
            }
        });
        returning.forEach((nugget, claims) -> {
            List<Claim> present = claimsOf(nugget);
            if (!present.isEmpty() && !revised.contains(nugget)) {
                Claim.Verdict verdict = Claim.Verdict.of(present);
                claims.forEach(filed -> undone.add(filed.claim().with(verdict), nugget));
            }
        });
    }

    private List<Claim> claimsOf(GraphId nugget) {
        return actionGraph.isNugget(nugget) ? Claim.allOf(hierarchy.attributes(nugget)) : List.of();
    }

    /** Reference facts that came with statements stay for as long as their protein does. */
    private void planEntry(Shelf.Key key, Revision.Step<Shelf.Entry> step, boolean cameWithStatements) {
        Shelf.Entry present = key.in(hierarchy);
        boolean incidental = cameWithStatements && key.shelf().equals(Vocabulary.REFERENCES);
        if (Objects.equals(present, step.after()) && !(incidental && step.before() == null)) {
            undone.set(key, present, step.before());
        } else if (!incidental && !Objects.equals(present, step.before())) {
            entriesInTheWay.put(
                    key, "it changes " + Entries.subjectOf(key, Entries.either(step), actionGraph::labelOf) + " again");
        }
    }

    /** A later ruling may name a part by a pin that this commit gave it. */
    private void notePinsInUse() {
        undone.entries().forEach((key, step) -> {
            Shelf.Entry entry = step.before();
            if (entry != null
                    && step.after() == null
                    && key.shelf().equals(Vocabulary.RULINGS)
                    && Shelf.RULINGS.read(entry).decision() instanceof Ruling.Pin pin) {
                Shelf.RULINGS.all(hierarchy).forEach((other, ruling) -> {
                    if (!undone.entries().containsKey(other)
                            && ruling.decision().toString().contains(pin.pin())) {
                        entriesLeftLoose.put(
                                other, "it curates the same part of " + actionGraph.labelOf(entry.accession()));
                    }
                });
            }
        });
    }

    /** An entry that is left loose but is older than the commit does not depend on it: it was loose before, too. */
    private <C> List<Dependency<C>> blame(List<C> later, Function<C, Delta> deltas, PackageUndoing packages) {
        List<Dependency<C>> dependencies = new ArrayList<>();
        for (C commit : later) {
            Delta delta = deltas.apply(commit);
            Revision revision = Revision.of(delta);
            Set<String> reasons = new LinkedHashSet<>(packages.objectionsTo(delta));
            claimsInTheWay.forEach((substance, reason) -> {
                if (revision.claims().containsKey(substance)) {
                    reasons.add(reason);
                }
            });
            entriesInTheWay.forEach((key, reason) -> {
                if (revision.entries().containsKey(key)) {
                    reasons.add(reason);
                }
            });
            if (!reasons.isEmpty()) {
                dependencies.add(new Dependency<>(commit, List.copyOf(reasons)));
            }
        }
        return dependencies;
    }
}
