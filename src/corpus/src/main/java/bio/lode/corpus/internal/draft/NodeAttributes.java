package bio.lode.corpus.internal.draft;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.tables.internal.Tables;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the nodes of nuggets their attributes. Few different ones recur in all nuggets, so each is made once. */
final class NodeAttributes {
    private final Map<Look, Attributes> made = Tables.map();
    private final Map<List<String>, ValueSet> sets = Tables.map();

    /** All that the attributes of a node depend on. A state has the amino acids of the residue that carries it. */
    private record Look(
            Kind kind,
            String name,
            String aminoAcids,
            @Nullable Integer position,
            boolean testsTrue,
            boolean testsFalse) {

        Attributes attributes() {
            ValueSet tests = (testsTrue ? ValueSet.of(true) : ValueSet.empty())
                    .union(testsFalse ? ValueSet.of(false) : ValueSet.empty());
            Attributes attributes = Attributes.of(kind == Kind.MOD ? Vocabulary.VALUE : Vocabulary.TEST, tests)
                    .with(Vocabulary.AMINO_ACID, Vocabulary.letterSet(aminoAcids))
                    .with(Vocabulary.POSITION, position == null ? ValueSet.empty() : ValueSet.of(position));
            return switch (kind) {
                case PROTOFORM -> attributes.with(Vocabulary.UNIPROT_ID, ValueSet.of(name));
                case BND -> attributes.with(Vocabulary.TYPE, ValueSet.of(name));
                case REGION, SITE, STATE -> attributes.with(Vocabulary.NAME, ValueSet.of(name));
                case RESIDUE, MOD -> attributes;
            };
        }
    }

    /** What describes a mentioned part stays in the action graph, where it can grow without touching a nugget. */
    Attributes of(DraftNode node) {
        if (node.kind.isPart() && node.type != null) {
            return Attributes.NONE;
        }
        DraftNode residue = node.kind == Kind.STATE && node.successors.get(0).testsTrue ? node.successors.get(0) : node;
        return made.computeIfAbsent(
                new Look(node.kind, node.name, residue.aminoAcids, node.position, node.testsTrue, node.testsFalse),
                Look::attributes);
    }

    ValueSet setOf(List<String> texts) {
        return sets.computeIfAbsent(texts, ValueSet::ofTexts);
    }
}
