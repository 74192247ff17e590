package bio.lode.app.entry;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.excerpt.Surroundings;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Previews and saves one interaction. Both take the same steps, so what is shown is what is stored. */
@Singleton
public final class Entering {
    private final Corpora corpora;
    private final Grounding grounding;

    /** @param farReaching whether it may change its proteins anywhere, as an edit, a ruling or new reference facts may */
    private record Tried(
            Nugget nugget,
            EntryPreview.Effect effect,
            boolean farReaching,
            List<Anatomy> proteins,
            List<String> readings,
            List<String> flags,
            PreviewedRules rules) {}

    Entering(Corpora corpora, Grounding grounding) {
        this.corpora = corpora;
        this.grounding = grounding;
    }

    /** Changes nothing. Throws what {@link #save} would throw, a conflict aside. */
    public EntryPreview preview(String corpus, String branch, EnteredStatement entered, String author) {
        ProteinFacts facts = factsFor(entered);
        Tried tried = corpora.trial(corpus, branch, open -> tryOut(open, entered, facts, author))
                .value();
        List<Entity> entities = Overruling.entitiesOf(tried.nugget());
        List<Anatomy> before = corpora.read(corpus, branch, open -> proteinsOf(open, entities, tried.farReaching()))
                .value();
        Set<String> flags = new LinkedHashSet<>(tried.flags());
        Set<String> oldFlags = flagsIn(before).collect(Collectors.toSet());
        flagsIn(tried.proteins()).filter(flag -> !oldFlags.contains(flag)).forEach(flags::add);
        flags.removeAll(tried.readings());
        List<EntryPreview.Identified> identified = entities.stream()
                .map(entity -> new EntryPreview.Identified(
                        entity,
                        has(before, entity),
                        () -> corpora.trial(corpus, branch, open -> {
                                    new EntryWork(open, entered, facts, author).run();
                                    return alternativesTo(open, entity);
                                })
                                .value()))
                .toList();
        return new EntryPreview(
                tried.nugget(), tried.effect(), identified, tried.readings(), List.copyOf(flags), tried.rules());
    }

    /** An edit is refused with a conflict if its nugget has changed since the head that the request has seen. */
    public Changed<Nugget> save(CommitRequest request, EnteredStatement entered) {
        ProteinFacts facts = factsFor(entered);
        GraphId replaced = entered.replaces();
        CommitRequest guarded =
                replaced == null ? request : request.editing("this interaction", corpus -> stateOf(corpus, replaced));
        return corpora.change(guarded, corpus -> {
            Nugget nugget = new EntryWork(corpus, entered, facts, request.author()).run();
            return Attempt.kept(nugget, (replaced == null ? "Add " : "Edit ") + Descriptions.quoted(nugget));
        });
    }

    /** All that an edit of the nugget could overwrite; empty if there is no such nugget. */
    public static List<Statement> stateOf(Corpus corpus, GraphId nugget) {
        return corpus.nugget(nugget).map(corpus::statementsOf).orElse(List.of());
    }

    /** Its own flags, and those of its proteins that name one of its regions, sites, residues or states. */
    public static List<String> flagsOf(Corpus corpus, Nugget nugget) {
        List<Entity> entities = Overruling.entitiesOf(nugget);
        List<String> names = entities.stream()
                .filter(entity -> !(entity instanceof Entity.ProtoformNode))
                .map(Entity::fullLabel)
                .toList();
        Stream<String> ofProteins = flagsIn(proteinsOf(corpus, entities, false))
                .filter(flag -> names.stream().anyMatch(flag::contains));
        return Stream.concat(nugget.flagTexts().stream(), ofProteins).distinct().toList();
    }

    /** Asks the services now, since no one should wait for the network while the branch is held. */
    private ProteinFacts factsFor(EnteredStatement entered) {
        Set<String> accessions = Corpus.accessionsIn(entered.statement().interaction()).stream()
                .filter(Accessions::isAccession)
                .collect(Collectors.toSet());
        Map<String, ProteinRecord> fetched = grounding.inquiry().about(accessions);
        return asked -> {
            Map<String, ProteinRecord> known = new HashMap<>(grounding.library().about(asked));
            known.putAll(fetched);
            known.keySet().retainAll(asked);
            return known;
        };
    }

    private static Tried tryOut(Corpus corpus, EnteredStatement entered, ProteinFacts facts, String author) {
        Interaction interaction = entered.statement().interaction();
        Supplier<List<Optional<ProteinRecord>>> references = () ->
                Corpus.accessionsIn(interaction).stream().map(corpus::reference).toList();
        List<Optional<ProteinRecord>> known = references.get();
        EntryWork work = new EntryWork(corpus, entered, facts, author);
        Nugget nugget = work.run();
        boolean farReaching =
                entered.replaces() != null || !entered.overrulings().isEmpty() || !known.equals(references.get());
        return new Tried(
                nugget,
                work.effect(),
                farReaching,
                proteinsOf(corpus, Overruling.entitiesOf(nugget), farReaching),
                readingsOf(corpus, nugget, interaction),
                Stream.concat(flagsOf(corpus, nugget).stream(), work.warnings().stream())
                        .toList(),
                PreviewedRules.of(corpus, nugget));
    }

    /** Those of the entities' proteins that the corpus has: whole, or just around the entities. */
    private static List<Anatomy> proteinsOf(Corpus corpus, List<Entity> entities, boolean whole) {
        return entities.stream()
                .map(entity -> entity.protoform().accession())
                .distinct()
                .flatMap(accession ->
                        (whole ? corpus.protein(accession) : Surroundings.of(corpus, accession, entities)).stream())
                .toList();
    }

    private static Stream<String> flagsIn(List<Anatomy> proteins) {
        return proteins.stream().flatMap(protein -> protein.flagTexts().stream());
    }

    /** By label, since each trial gives what is new another id. */
    private static List<Entity> alternativesTo(Corpus corpus, Entity entity) {
        return corpus.protein(entity.protoform().accession()).stream()
                .flatMap(protein -> Overruling.componentsOf(protein).stream())
                .filter(other -> Overruling.kindOf(other) == Overruling.kindOf(entity)
                        && !other.label().equals(entity.label()))
                .toList();
    }

    private static List<String> readingsOf(Corpus corpus, Nugget nugget, Interaction interaction) {
        List<List<String>> originals = corpus.originalsOf(nugget);
        return corpus.statementsOf(nugget).stream()
                .filter(statement -> statement.interaction().equals(interaction))
                .flatMap(statement -> statement.evidence().stream())
                .flatMap(evidence -> originals.get(nugget.evidence().lastIndexOf(evidence)).stream())
                .distinct()
                .toList();
    }

    /** An edit may make a node anew under its old name, and a new statement may give an old node a new name. */
    private static boolean has(List<Anatomy> proteins, Entity entity) {
        return proteins.stream()
                .filter(protein -> protein.protoform()
                        .accession()
                        .equals(entity.protoform().accession()))
                .anyMatch(protein -> entity instanceof Entity.ProtoformNode
                        || Overruling.componentsOf(protein).stream()
                                .anyMatch(known -> known.id().equals(entity.id())
                                        || (Overruling.kindOf(known) == Overruling.kindOf(entity)
                                                && known.label().equals(entity.label()))));
    }
}
