package bio.lode.kappa.simulation;

import bio.lode.kappa.syntax.KappaPattern;
import bio.lode.kappa.syntax.KappaPattern.End;
import bio.lode.kappa.syntax.ModelRule;
import bio.lode.kappa.syntax.SiteLink;
import bio.lode.kappa.syntax.SitePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a rule needs and does, compiled. It works on an image: the molecules of its parts, one part after the other,
 * and then the molecules that it creates.
 */
final class CompiledRule {
    final Subpattern[] parts;

    /** Where each part starts in the image; a last entry ends the last part. */
    final int[] starts;

    /** Whether two parts have a type in common, so that they may match one molecule. */
    final boolean mayOverlap;

    final int imageSize;

    private final int[] createdTypes;
    private final SiteOf[] releases;
    private final NewState[] states;
    private final NewBond[] bonds;
    private final int[] deletions;

    /** A site of the molecule at that place of the image. */
    private record SiteOf(int place, int site) {}

    private record NewState(SiteOf of, int state) {}

    private record NewBond(SiteOf one, SiteOf other) {}

    CompiledRule(ModelRule rule, Alphabet alphabet, Subpatterns subpatterns) {
        KappaPattern left = rule.left();
        KappaPattern right = rule.right();
        List<ConnectedPattern.Part> found = ConnectedPattern.partsOf(left, alphabet);
        parts = found.stream().map(part -> subpatterns.of(part.shape())).toArray(Subpattern[]::new);
        starts = new int[parts.length + 1];
        int[] leftPlaces = new int[left.agents().size()];
        for (int part = 0; part < parts.length; part++) {
            starts[part + 1] = starts[part];
            for (int agent : found.get(part).agents()) {
                leftPlaces[agent] = starts[part + 1]++;
            }
        }
        mayOverlap = shareAType(parts);

        IntStream.Builder rightPlaces = IntStream.builder();
        IntStream.Builder created = IntStream.builder();
        IntStream.Builder deleted = IntStream.builder();
        int nextOld = 0;
        int nextNew = leftPlaces.length;
        for (ModelRule.Slot slot : rule.slots()) {
            if (slot instanceof ModelRule.Created made) {
                created.add(alphabet.type(made.after().type()));
                rightPlaces.add(nextNew++);
            } else {
                (slot instanceof ModelRule.Kept ? rightPlaces : deleted).add(leftPlaces[nextOld++]);
            }
        }
        imageSize = nextNew;
        createdTypes = created.build().toArray();
        deletions = deleted.build().toArray();

        Side before = new Side(left, leftPlaces, alphabet);
        Side after = new Side(right, rightPlaces.build().toArray(), alphabet);
        releases = releases(before, after);
        states = states(before, after, alphabet);
        bonds = bonds(before, after);
    }

    /** One side of the rule, by places in the image, so that the two sides can be compared. */
    private static final class Side {
        final Map<SiteOf, SitePattern> sites = new LinkedHashMap<>();
        final Map<SiteOf, SiteOf> partners = new LinkedHashMap<>();

        Side(KappaPattern pattern, int[] places, Alphabet alphabet) {
            Function<End, SiteOf> placed = end -> new SiteOf(
                    places[end.agent()],
                    alphabet.site(pattern.agents().get(end.agent()).type(), end.site()));
            for (int agent = 0; agent < places.length; agent++) {
                for (SitePattern site : pattern.agents().get(agent).sites()) {
                    sites.put(placed.apply(new End(agent, site.name())), site);
                }
            }
            pattern.partners().forEach((one, other) -> partners.put(placed.apply(one), placed.apply(other)));
        }
    }

    private static SiteOf[] releases(Side before, Side after) {
        List<SiteOf> releases = new ArrayList<>();
        before.sites.forEach((site, was) -> {
            SitePattern becomes = after.sites.get(site);
            if (becomes != null && !(was.link() instanceof SiteLink.Free)) {
                SiteOf partner = after.partners.get(site);
                if (partner == null
                        ? becomes.link() instanceof SiteLink.Free
                        : !partner.equals(before.partners.get(site))) {
                    releases.add(site);
                }
            }
        });
        return releases.toArray(SiteOf[]::new);
    }

    private static NewState[] states(Side before, Side after, Alphabet alphabet) {
        List<NewState> states = new ArrayList<>();
        after.sites.forEach((site, becomes) -> {
            SitePattern was = before.sites.get(site);
            if (becomes.state() != null && (was == null || !becomes.state().equals(was.state()))) {
                states.add(new NewState(site, alphabet.state(site.site, becomes.state())));
            }
        });
        return states.toArray(NewState[]::new);
    }

    private static NewBond[] bonds(Side before, Side after) {
        List<NewBond> bonds = new ArrayList<>();
        Set<SiteOf> done = new HashSet<>();
        after.partners.forEach((one, other) -> {
            if (!other.equals(before.partners.get(one)) && !done.contains(one)) {
                done.add(other);
                bonds.add(new NewBond(one, other));
            }
        });
        return bonds.toArray(NewBond[]::new);
    }

    private static boolean shareAType(Subpattern[] parts) {
        Map<Integer, Integer> firstPart = new HashMap<>();
        for (int part = 0; part < parts.length; part++) {
            for (ConnectedPattern.Node node : parts[part].shape.nodes()) {
                Integer first = firstPart.putIfAbsent(node.type(), part);
                if (first != null && first != part) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The image holds a match of all parts. */
    void apply(Vessel vessel, int[] image) {
        for (int made = 0; made < createdTypes.length; made++) {
            image[starts[parts.length] + made] = vessel.create(createdTypes[made]);
        }
        for (SiteOf site : releases) {
            vessel.release(image[site.place], site.site);
        }
        for (int place : deletions) {
            vessel.delete(image[place]);
        }
        for (NewState change : states) {
            vessel.setState(image[change.of.place], change.of.site, change.state);
        }
        for (NewBond bond : bonds) {
            vessel.bind(image[bond.one.place], bond.one.site, image[bond.other.place], bond.other.site);
        }
        vessel.settle();
    }
}
