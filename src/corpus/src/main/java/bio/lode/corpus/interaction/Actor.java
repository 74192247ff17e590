package bio.lode.corpus.interaction;

import org.jspecify.annotations.Nullable;

/**
 * A molecule in an interaction, with the part through which it acts: its site if it has one, else its region, else the
 * protoform as a whole. A region that merely must be there belongs to the protoform's {@link Conditions} instead.
 *
 * @param variant the name of the only product that takes part
 */
public record Actor(
        Protoform protoform,
        @Nullable Region region,
        @Nullable Site site,
        @Nullable String variant) {

    public Actor {
        variant = Texts.optional(variant);
        if (region != null && site != null) {
            region.descriptor().requireAround(site);
        }
    }

    public Actor ofVariant(String product) {
        return new Actor(protoform, region, site, product);
    }

    /** Refuses a target that cannot hang on the innermost of these parts. */
    static void requireTarget(Target target, @Nullable Region region, @Nullable Site site) {
        if (target instanceof Residue residue) {
            String name = Residue.name(residue.aminoAcids(), residue.position());
            if (residue.state() == null) {
                throw new KnowledgeException("the target residue " + name + " has no state to set");
            }
            if (!residue.present()) {
                throw new KnowledgeException("the target residue " + name + " is tested to be absent");
            }
            if (region != null) {
                region.descriptor().requireAround(residue);
            }
            if (site != null) {
                site.descriptor().requireAround(residue);
            }
        }
    }
}
