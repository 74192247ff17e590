package bio.lode.kappa.script;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.ContactMap;
import bio.lode.kappa.analysis.Reach;
import bio.lode.kappa.script.CuratorsWords.Terms;
import bio.lode.kappa.syntax.AgentPattern;
import bio.lode.kappa.syntax.KappaPattern;
import bio.lode.kappa.syntax.KappaReader;
import bio.lode.kappa.syntax.SiteLink;
import bio.lode.kappa.syntax.SitePattern;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a curator's question about what can be reached. Letter case and spacing do not count. */
final class Questions {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** It starts as an agent does, and does not end in a word. */
    private static final Pattern KAPPA = Pattern.compile("[\\w~+-]+\\s*\\(.*(?<!\\p{L})", Pattern.DOTALL);

    private static final Pattern BOUND_TO = Pattern.compile("(.+?) bound to (.+)", Pattern.CASE_INSENSITIVE);
    private static final int MOST_SUGGESTIONS = 12;

    private final CuratorsWords words;

    Questions(CuratorsWords words) {
        this.words = words;
    }

    Reach answer(String question, Analysis analysis) {
        if (KAPPA.matcher(question.strip()).matches()) {
            return analysis.reach(KappaReader.pattern(question, analysis.model()));
        }
        Matcher bound =
                BOUND_TO.matcher(SPACES.matcher(question).replaceAll(" ").strip());
        if (!bound.matches()) {
            return analysis.reach(stateIn(question));
        }
        Terms one = protein(bound.group(1));
        Terms other = protein(bound.group(2));
        List<KappaPattern> bonds = analysis.contactMap().bonds().stream()
                .filter(bond ->
                        joins(bond.one(), bond.other(), one, other) || joins(bond.other(), bond.one(), one, other))
                .map(bond -> only(
                        bond.one().agent(),
                        new SitePattern(
                                bond.one().site(),
                                null,
                                new SiteLink.BoundTo(
                                        bond.other().site(), bond.other().agent()))))
                .toList();
        return bonds.isEmpty()
                ? new Reach.No("nothing binds " + one.protoform().label() + " directly to "
                        + other.protoform().label())
                : analysis.reachAny(bonds);
    }

    private static boolean joins(ContactMap.End near, ContactMap.End far, Terms one, Terms other) {
        return near.agent().equals(one.agent()) && far.agent().equals(other.agent());
    }

    String agentOf(String protein) {
        return protein(protein).agent();
    }

    private Terms protein(String name) {
        List<Terms> named = words.all().stream()
                .filter(terms -> namesOf(terms).contains(plain(name)))
                .toList();
        if (named.isEmpty()) {
            throw new KnowledgeException("the model has no protein '" + name + "'");
        }
        if (named.size() > 1) {
            throw new KnowledgeException("'%s' may be %s; name it by its accession"
                    .formatted(
                            name,
                            named.stream()
                                    .map(terms -> terms.protoform().accession())
                                    .collect(joining(" or "))));
        }
        return named.get(0);
    }

    private static List<String> namesOf(Terms terms) {
        return Stream.of(terms.protoform().label(), terms.protoform().accession(), terms.agent())
                .map(Questions::plain)
                .toList();
    }

    private KappaPattern stateIn(String question) {
        String asked = plain(question);
        Set<KappaPattern> meant = new LinkedHashSet<>();
        Set<String> known = new LinkedHashSet<>();
        String protein = null;
        for (Terms terms : words.all()) {
            for (String name : namesOf(terms)) {
                if ((asked + " ").startsWith(name + " ")) {
                    protein = terms.protoform().label();
                    meant.addAll(statesCalled(asked.substring(name.length()).strip(), terms));
                    terms.states()
                            .values()
                            .forEach(state ->
                                    known.add(terms.protoform().label() + " " + CuratorsWords.stateWords(state, true)));
                }
            }
        }
        if (meant.size() == 1) {
            return meant.iterator().next();
        }
        if (!meant.isEmpty()) {
            throw new KnowledgeException(
                    "'%s' may mean %s; ask for one of these".formatted(question, listed(meant, " or ")));
        }
        if (protein == null) {
            throw new KnowledgeException(
                    "'%s' starts with no protein of the model. Ask as in 'SHC1 Y427 phosphorylated' or 'GRB2 bound to EGFR', or give a Kappa pattern"
                            .formatted(question));
        }
        throw new KnowledgeException("the model has no state '%s'; %s"
                .formatted(question, known.isEmpty() ? protein + " has none" : "it has " + listed(known, ", ")));
    }

    private static List<KappaPattern> statesCalled(String phrase, Terms terms) {
        List<KappaPattern> called = new ArrayList<>();
        terms.states().forEach((site, state) -> {
            for (boolean on : List.of(true, false)) {
                if (phrasesFor(state, on).contains(phrase)) {
                    called.add(only(
                            terms.agent(), new SitePattern(site, on ? Signatures.ON : Signatures.OFF, SiteLink.ANY)));
                }
            }
        });
        return called;
    }

    private static List<String> phrasesFor(StateNode state, boolean on) {
        String adjective = StateWords.of(state.name()).adjective(on);
        return List.of(plain(CuratorsWords.stateWords(state, on)), plain(adjective + " at " + state.place()));
    }

    private static KappaPattern only(String agent, SitePattern site) {
        return new KappaPattern(List.of(new AgentPattern(agent, List.of(site))));
    }

    private static String listed(Collection<?> things, String separator) {
        return things.stream().limit(MOST_SUGGESTIONS).map(String::valueOf).collect(joining(separator))
                + (things.size() > MOST_SUGGESTIONS ? " and " + (things.size() - MOST_SUGGESTIONS) + " more" : "");
    }

    private static String plain(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
