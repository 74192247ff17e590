package bio.lode.corpus.internal.aggregation;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Accessions;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.draft.Identification;
import bio.lode.corpus.internal.draft.KnownParts;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.engine.graph.NodeId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sheets of the proteins that one aggregation touches, and through them the identification of its drafts. */
final class Sheets implements Identification, KnownParts {
    private final ActionGraph actionGraph;
    private final Map<String, Sheet> byAccession = new LinkedHashMap<>();
    private final Map<NodeId, Sheet> byNode = new HashMap<>();
    private final Map<List<NodeId>, List<Identified>> regionsByFamily = new HashMap<>();

    Sheets(ActionGraph actionGraph) {
        this.actionGraph = actionGraph;
    }

    /** A protein that the action graph lacks gets its id here, and its node with its first nugget. */
    Sheet of(String accession) {
        return byAccession.computeIfAbsent(accession, any -> {
            NodeId stored = actionGraph.protoform(accession);
            Sheet sheet = stored == null
                    ? new Sheet(NodeId.fresh(), Map.of())
                    : new Sheet(stored, actionGraph.partsOf(stored));
            byNode.put(sheet.protoform, sheet);
            return sheet;
        });
    }

    Sheet at(NodeId protoform) {
        return requireNonNull(byNode.get(protoform));
    }

    Map<String, Sheet> all() {
        return byAccession;
    }

    @Override
    public NodeId protoform(Protoform protoform) {
        return of(Accessions.base(protoform.id())).protoform;
    }

    @Override
    public Identified part(Protoform owner, Mention mention) {
        return of(Accessions.base(owner.id())).identify(mention);
    }

    /** Drafts are completed only after all sheets are resolved, so the answer can be kept. */
    @Override
    public List<Identified> regionsOf(NodeId protoform, NodeId family) {
        return regionsByFamily.computeIfAbsent(
                List.of(protoform, family), any -> Sheet.regionsOf(at(protoform).parts(), family));
    }

    @Override
    public @Nullable Identified siteAround(NodeId protoform, int position) {
        return at(protoform).siteAround(position);
    }
}
