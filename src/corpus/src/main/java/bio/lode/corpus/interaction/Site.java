package bio.lode.corpus.interaction;

/** A short motif that holds one partner at a time, such as the peptide around the phosphotyrosine 1092 of EGFR. */
public record Site(Descriptor descriptor, Conditions conditions) implements Conditioned<Site> {

    public Site {
        if (!conditions.regions().isEmpty() || !conditions.sites().isEmpty()) {
            throw new KnowledgeException(
                    "the site " + descriptor + " holds a region or site; it can hold only residues");
        }
        conditions.residues().forEach(descriptor::requireAround);
    }

    public static Site of(Descriptor descriptor) {
        return new Site(descriptor, Conditions.NONE);
    }

    public static Site named(String name) {
        return of(Descriptor.named(name));
    }

    @Override
    public Site withConditions(Conditions newConditions) {
        return new Site(descriptor, newConditions);
    }
}
