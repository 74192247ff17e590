package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A random mixture without rings, in Kappa's terms. Molecules are known by their number. */
final class Soup {
    /** The states hold the product too, under "variant". */
    record Particle(String protein, Map<String, String> states, Map<String, Stub> bonds) {}

    record Stub(int molecule, String site) {}

    /** A kind of bond. */
    record Joint(String protein, String site, String otherProtein, String otherSite) {}

    final List<Particle> molecules = new ArrayList<>();
    private final int[] complexes = new int[12];

    Soup(Random random, RandomCorpus corpus, List<Joint> joints) {
        List<String> proteins = List.copyOf(corpus.products.keySet());
        for (int i = 0; i < complexes.length; i++) {
            String protein = proteins.get(i % proteins.size());
            String product = corpus.productsOf(protein)
                    .get(random.nextInt(corpus.productsOf(protein).size()));
            Map<String, String> states = Map.of(
                    "variant",
                    product,
                    RandomCorpus.ACTIVITY,
                    random.nextBoolean() ? "on" : "off",
                    RandomCorpus.ACETYL,
                    random.nextBoolean() && !product.equals("K5R") ? "on" : "off");
            molecules.add(new Particle(protein, states, new TreeMap<>()));
            complexes[i] = i;
        }
        for (int tries = joints.isEmpty() ? 0 : random.nextInt(150); tries > 0; tries--) {
            join(
                    random.nextInt(complexes.length),
                    random.nextInt(complexes.length),
                    joints.get(random.nextInt(joints.size())));
        }
    }

    private void join(int one, int other, Joint joint) {
        if (areApart(one, other)
                && offers(one, joint.protein(), joint.site())
                && offers(other, joint.otherProtein(), joint.otherSite())) {
            molecules.get(one).bonds().put(joint.site(), new Stub(other, joint.otherSite()));
            molecules.get(other).bonds().put(joint.otherSite(), new Stub(one, joint.site()));
            int absorbed = complexes[other];
            int kept = complexes[one];
            Arrays.setAll(complexes, i -> complexes[i] == absorbed ? kept : complexes[i]);
        }
    }

    private boolean offers(int molecule, String protein, String site) {
        Particle particle = molecules.get(molecule);
        return particle.protein().equals(protein)
                && !particle.bonds().containsKey(site)
                && Oracle.has(productOf(molecule), Oracle.placeOf(site));
    }

    String productOf(int molecule) {
        return requireNonNull(molecules.get(molecule).states().get("variant"));
    }

    boolean areApart(int one, int other) {
        return complexes[one] != complexes[other];
    }
}
