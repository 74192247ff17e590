package bio.lode.importers.kami.internal;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.importers.json.internal.JsonOutput;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes molecules and their parts in KAMI's current spelling, leaving out what is empty. */
public final class ActorWriter {
    private ActorWriter() {}

    public static ObjectNode actor(Actor actor) {
        Region region = actor.region();
        Site site = actor.site();
        String type = "Protoform";
        ObjectNode data = protoform(actor.protoform());
        if (region != null || site != null) {
            type = site == null ? "RegionActor" : "SiteActor";
            data = JsonOutput.object().set("protoform", data);
            putParts(data, "", region, site);
        }
        JsonOutput.putIfGiven(data, "variant_name", actor.variant());
        return typed(type, data);
    }

    /** Puts whichever are given under the keys {@code region} and {@code site}, each after the prefix. */
    public static void putParts(ObjectNode json, String prefix, @Nullable Region region, @Nullable Site site) {
        if (region != null) {
            json.set(prefix + "region", region(region));
        }
        if (site != null) {
            json.set(prefix + "site", site(site));
        }
    }

    public static ObjectNode target(Target target) {
        return target instanceof Residue residue
                ? typed("Residue", residue(residue))
                : typed("State", state((State) target));
    }

    private static ObjectNode typed(String type, ObjectNode data) {
        return JsonOutput.object().put("type", type).set("data", data);
    }

    private static ObjectNode protoform(Protoform protoform) {
        ObjectNode json = JsonOutput.object().put("uniprotid", protoform.id());
        JsonOutput.putIfGiven(json, "hgnc_symbol", protoform.symbol());
        JsonOutput.putIfAny(json, "synonyms", protoform.synonyms(), TextNode::valueOf);
        if (!protoform.xrefs().isEmpty()) {
            json.set("xrefs", Xrefs.write(protoform.xrefs()));
        }
        return json.setAll(conditions(protoform.conditions()));
    }

    private static ObjectNode region(Region region) {
        return descriptor(region.descriptor()).setAll(conditions(region.conditions()));
    }

    private static ObjectNode site(Site site) {
        return descriptor(site.descriptor()).setAll(conditions(site.conditions()));
    }

    private static ObjectNode descriptor(Descriptor descriptor) {
        ObjectNode json = JsonOutput.object();
        putOneOrMore(json, "name", descriptor.names());
        putOneOrMore(json, "interproid", descriptor.interproIds());
        putOneOrMore(json, "label", descriptor.labels());
        Span span = descriptor.span();
        if (span != null) {
            json.put("start", span.start()).put("end", span.end());
        }
        if (descriptor.order() != null) {
            json.put("order", descriptor.order());
        }
        return json;
    }

    public static ObjectNode conditions(Conditions conditions) {
        ObjectNode json = JsonOutput.object();
        JsonOutput.putIfAny(json, "regions", conditions.regions(), ActorWriter::region);
        JsonOutput.putIfAny(json, "sites", conditions.sites(), ActorWriter::site);
        JsonOutput.putIfAny(json, "residues", conditions.residues(), ActorWriter::residue);
        JsonOutput.putIfAny(json, "states", conditions.states(), ActorWriter::state);
        if (!conditions.boundTo().isEmpty() || !conditions.unboundFrom().isEmpty()) {
            // KAMI reads either list only together with the other.
            json.putArray("bound_to")
                    .addAll(conditions.boundTo().stream()
                            .map(ActorWriter::actor)
                            .toList());
            json.putArray("unbound_from")
                    .addAll(conditions.unboundFrom().stream()
                            .map(ActorWriter::actor)
                            .toList());
        }
        return json;
    }

    public static ObjectNode residue(Residue residue) {
        ObjectNode json = JsonOutput.object();
        putOneOrMore(json, "aa", List.of(residue.aminoAcids().split("", 0)));
        if (residue.position() != null) {
            json.put("loc", residue.position());
        }
        if (!residue.present()) {
            json.put("test", false);
        }
        JsonOutput.putIfGiven(json, "canonical_aa", residue.wildType());
        State state = residue.state();
        return state == null ? json : json.set("state", state(state));
    }

    private static ObjectNode state(State state) {
        return JsonOutput.object().put("name", state.name()).put("test", state.on());
    }

    private static void putOneOrMore(ObjectNode json, String key, List<String> words) {
        if (words.size() == 1) {
            json.put(key, words.get(0));
        } else {
            JsonOutput.putIfAny(json, key, words, TextNode::valueOf);
        }
    }
}
