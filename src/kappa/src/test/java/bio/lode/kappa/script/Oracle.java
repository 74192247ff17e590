package bio.lode.kappa.script;

import bio.lode.kappa.script.RandomCorpus.Fact;
import bio.lode.kappa.script.RandomCorpus.Party;
import bio.lode.kappa.script.RandomCorpus.Place;
import bio.lode.kappa.script.RandomCorpus.Tie;
import bio.lode.kappa.script.RandomCorpus.Verb;
import bio.lode.kappa.script.Soup.Stub;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Says what a fact lets happen in a mixture, by trying it on every molecule. It knows nothing of rules. */
final class Oracle {
    private final RandomCorpus corpus;
    private final Soup soup;
    private final Set<List<Object>> made = new HashSet<>();

    Oracle(RandomCorpus corpus, List<Fact> accepted, Soup soup) {
        this.corpus = corpus;
        this.soup = soup;
        for (Fact fact : accepted) {
            if (fact.verb() == Verb.BIND && isPossible(fact.first()) && isPossible(fact.second())) {
                made.add(kindOfBond(fact.first(), fact.second()));
                made.add(kindOfBond(fact.second(), fact.first()));
            }
        }
    }

    private static List<Object> kindOfBond(Party one, Party other) {
        return List.of(one.protein(), one.place(), other.protein(), other.place());
    }

    static Place placeOf(String site) {
        return Stream.of(Place.values())
                .filter(place -> site.startsWith(place.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Place.WHOLE);
    }

    static boolean has(String product, Place place) {
        return !(product.equals("short") && place.region() != null) && !(product.equals("cut") && place == Place.HEAD);
    }

    static String bondEvent(boolean forms, int one, Place place, int other, Place otherPlace) {
        return (forms ? "bind " : "unbind ") + new TreeSet<>(List.of(one + " " + place, other + " " + otherPlace));
    }

    static String stateEvent(int molecule, String state, String value) {
        return "set " + molecule + " " + state + " " + value;
    }

    /** One event for each choice of a first and a second party. */
    List<String> events(Fact fact) {
        List<String> events = new ArrayList<>();
        boolean alone = fact.verb() == Verb.MODIFY_ANONYMOUSLY || fact.verb() == Verb.MODIFY_SELF;
        for (int second = 0; second < soup.molecules.size(); second++) {
            if (alone) {
                if (fits(fact.second(), second, -1)) {
                    events.addAll(change(fact, second));
                }
                continue;
            }
            for (int first = 0; first < soup.molecules.size(); first++) {
                if (fits(fact.first(), first, second) && fits(fact.second(), second, first)) {
                    events.addAll(between(fact, first, second));
                }
            }
        }
        return events;
    }

    private List<String> between(Fact fact, int first, int second) {
        Place near = fact.first().place();
        Place far = fact.second().place();
        if (fact.verb() == Verb.MODIFY) {
            return soup.areApart(first, second) ? change(fact, second) : List.of();
        }
        if (fact.verb() == Verb.BIND) {
            boolean free = isFree(first, near, fact.second()) && isFree(second, far, fact.first());
            return free && soup.areApart(first, second)
                    ? List.of(bondEvent(true, first, near, second, far))
                    : List.of();
        }
        boolean exactly = fact.verb() == Verb.UNBIND && made.contains(kindOfBond(fact.first(), fact.second()));
        List<String> events = new ArrayList<>();
        bondsOf(first).forEach((site, end) -> {
            boolean there = exactly
                    ? placeOf(site) == near && placeOf(end.site()) == far
                    : covers(near, site) && covers(far, end.site());
            if (end.molecule() == second && there) {
                events.addAll(
                        fact.verb() == Verb.UNBIND
                                ? List.of(bondEvent(false, first, placeOf(site), second, placeOf(end.site())))
                                : change(fact, second));
            }
        });
        return events;
    }

    private List<String> change(Fact fact, int substrate) {
        boolean lacksLysine = fact.state().equals(RandomCorpus.ACETYL)
                && soup.productOf(substrate).equals("K5R");
        return lacksLysine || isOn(substrate, fact.state()) == fact.value()
                ? List.of()
                : List.of(stateEvent(substrate, fact.state(), fact.value() ? "on" : "off"));
    }

    /** A site holds one partner; a region or protein holds one of each kind. */
    private boolean isFree(int molecule, Place place, Party partner) {
        return bondsOf(molecule).entrySet().stream()
                .filter(bond -> placeOf(bond.getKey()) == place)
                .map(Map.Entry::getValue)
                .noneMatch(end -> place.site() != null
                        || (soup.molecules.get(end.molecule()).protein().equals(partner.protein())
                                && placeOf(end.site()) == partner.place()));
    }

    /** The molecule that it was reached from cannot be one of the partners that it needs. */
    private boolean fits(Party party, int molecule, int from) {
        return soup.molecules.get(molecule).protein().equals(party.protein())
                && qualifies(party, soup.productOf(molecule))
                && party.states().entrySet().stream().allMatch(test -> isOn(molecule, test.getKey()) == test.getValue())
                && party.ties().stream()
                        .allMatch(tie -> tie.bound() || partners(tie, molecule).isEmpty())
                && holdsAll(party.ties().stream().filter(Tie::bound).toList(), molecule, List.of(from));
    }

    private boolean holdsAll(List<Tie> ties, int molecule, List<Integer> used) {
        return ties.isEmpty()
                || partners(ties.get(0), molecule).stream()
                        .filter(partner -> !used.contains(partner))
                        .anyMatch(partner -> holdsAll(
                                ties.subList(1, ties.size()),
                                molecule,
                                Stream.concat(used.stream(), Stream.of(partner)).toList()));
    }

    private List<Integer> partners(Tie tie, int molecule) {
        return bondsOf(molecule).entrySet().stream()
                .filter(bond -> covers(tie.place(), bond.getKey()))
                .map(Map.Entry::getValue)
                .filter(end ->
                        covers(tie.partner().place(), end.site()) && fits(tie.partner(), end.molecule(), molecule))
                .map(Stub::molecule)
                .toList();
    }

    private static boolean covers(Place named, String site) {
        return named == Place.WHOLE || named == placeOf(site) || (named == Place.CORE && placeOf(site) == Place.KNOB);
    }

    private static boolean qualifies(Party party, String product) {
        boolean mutant = product.equals("K5R");
        return (party.variant() == null || party.variant().equals(product))
                && (party.hasR5() == null || party.hasR5() == mutant)
                && !(mutant && party.states().containsKey(RandomCorpus.ACETYL))
                && has(product, party.place())
                && party.ties().stream().allMatch(tie -> has(product, tie.place()));
    }

    private boolean isPossible(Party party) {
        return corpus.productsOf(party.protein()).stream().anyMatch(product -> qualifies(party, product))
                && party.ties().stream().allMatch(tie -> !tie.bound() || isPossible(tie.partner()));
    }

    private boolean isOn(int molecule, String state) {
        return "on".equals(soup.molecules.get(molecule).states().get(state));
    }

    private Map<String, Stub> bondsOf(int molecule) {
        return soup.molecules.get(molecule).bonds();
    }
}
