package bio.lode.app.browsing;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import bio.lode.corpus.internal.index.ActionEnds;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The nuggets of a branch, by the proteins that they mention. Only {@link #rows} ever reads one. */
public final class ProteinNetwork {
    private final IndexReader reader;

    /** How a protein stands to a partner. */
    public enum Tie {
        BINDS,
        MODIFIES,
        IS_MODIFIED_BY
    }

    /** It may be the protein itself. */
    public record Partner(ProtoformNode protein, Set<Tie> ties, List<IndexedNugget> nuggets) {}

    public ProteinNetwork(IndexReader reader) {
        this.reader = reader;
    }

    /** Those that a nugget mentions, by name. */
    public List<ProtoformNode> proteins() {
        return proteins("");
    }

    /** Those of them that a search finds. */
    public List<ProtoformNode> proteins(String query) {
        return reader.ask(index -> index.findProteins(query)).stream()
                .filter(protein -> protein.nuggets() > 0)
                .map(IndexedProtein::protoform)
                .toList();
    }

    /** The protein that the most nuggets mention. */
    public Optional<ProtoformNode> busiest() {
        return reader.ask(index -> index.findProteins("")).stream()
                .max(comparingInt(IndexedProtein::nuggets))
                .map(IndexedProtein::protoform);
    }

    /** The nuggets that act on, act through or test one protein, region, site or residue. */
    public List<IndexedNugget> mentioning(Entity entity) {
        return reader.ask(index -> index.mentioning(entity));
    }

    public Rows<Nugget> rows(List<IndexedNugget> nuggets) {
        return Rows.of(reader, nuggets);
    }

    /** Those with the most nuggets first. */
    public List<Partner> partnersOf(ProtoformNode protein) {
        return reader.ask(index -> {
            Map<NodeId, Partner> partners = new HashMap<>();
            for (IndexedNugget nugget : index.mentioning(protein)) {
                ActionEnds ends = nugget.ends();
                boolean acts = ends != null && ends.fromProtein().equals(protein.id());
                if (ends != null && (acts || ends.toProtein().equals(protein.id()))) {
                    Partner partner = partners.computeIfAbsent(
                            acts ? ends.toProtein() : ends.fromProtein(),
                            other -> new Partner(
                                    index.protein(other).orElseThrow().protoform(),
                                    EnumSet.noneOf(Tie.class),
                                    new ArrayList<>()));
                    partner.ties().add(ends.kind() == Kind.BND ? Tie.BINDS : acts ? Tie.MODIFIES : Tie.IS_MODIFIED_BY);
                    partner.nuggets().add(nugget);
                }
            }
            return partners.values().stream()
                    .sorted(comparing((Partner partner) -> -partner.nuggets().size())
                            .thenComparing(Partner::protein, Entity.BY_CONTENT))
                    .toList();
        });
    }
}
