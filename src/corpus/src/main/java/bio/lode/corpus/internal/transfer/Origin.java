package bio.lode.corpus.internal.transfer;

import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.ComponentNesting;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a transfer reads from the source's corpus.
 *
 * @param corpus its name, for the copies' evidence
 * @param proteins all that the nuggets mention, by accession
 * @param references the facts of those that have any
 * @param hasMergedActions whether a curator has ruled which of the source's partners compete
 */
public record Origin(
        String corpus,
        Entity subject,
        List<Original> originals,
        Map<String, Entity.ProtoformNode> proteins,
        Map<String, ProteinRecord> references,
        boolean hasMergedActions) {

    public static Origin of(ActionGraph actionGraph, String corpus, Entity subject) {
        Entities entities = new Entities(actionGraph);
        Reviser reviser = new Reviser(actionGraph);
        List<Original> originals = new ComponentNesting(
                        actionGraph, entities.anatomy(subject.protoform().id()))
                .nuggetsCopiedWith(subject).stream()
                        .map(id -> Original.of(actionGraph, entities, reviser, id))
                        .sorted(comparing(Original::nugget, Sentences.ORDER))
                        .toList();
        Map<String, Entity.ProtoformNode> proteins = new TreeMap<>();
        originals.stream()
                .flatMap(original -> Original.moleculesOf(original.nugget(), true))
                .forEach(molecule -> proteins.put(molecule.protoform().accession(), molecule.protoform()));
        Map<String, ProteinRecord> references = new HashMap<>();
        proteins.keySet()
                .forEach(accession -> references.compute(accession, (key, none) -> actionGraph.reference(key)));
        boolean merged = Shelf.RULINGS.all(actionGraph.hierarchy()).values().stream()
                .anyMatch(ruling -> ruling.decision() instanceof Ruling.SameAction
                        && ruling.names(subject.protoform().accession()));
        return new Origin(corpus, subject, originals, proteins, references, merged);
    }

    @Nullable
    String sequenceOf(String accession) {
        ProteinRecord record = references.get(accession);
        return record == null ? null : record.sequence();
    }

    @Nullable
    Integer taxonOf(String accession) {
        ProteinRecord record = references.get(accession);
        return record == null ? null : record.taxon();
    }
}
