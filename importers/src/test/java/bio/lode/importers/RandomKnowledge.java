package bio.lode.importers;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.model.Scope;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes values of every shape from a seed. */
final class RandomKnowledge {
    private static final List<String> WORDS =
            List.of("SH2", "pY 1092", "β-arrestin", "a\"b\\c", "all", "x:y", "90", "line\nbreak", "🧬", "data");

    private final Random random;

    RandomKnowledge(long seed) {
        random = new Random(seed);
    }

    Statement statement() {
        return new Statement(
                interaction(), maybe(this::rate), maybe(this::word), maybe(this::word), some(this::evidence));
    }

    Definition definition() {
        return new Definition(
                id(), words().isEmpty() ? List.of(product("WT")) : List.of(product(word()), product("M")));
    }

    Model model() {
        return new Model(
                word(),
                maybe(this::word),
                maybe(() -> new Scope(List.of(word()), words(), random.nextBoolean())),
                maybe(() -> words().stream()
                        .map(protein -> new Model.ChosenProducts(protein, words()))
                        .toList()),
                new Model.Rates(rate(), Rate.of(constant()), Rate.of(constant())),
                random.nextInt(1000),
                some(() -> new Model.InitialCondition(random.nextInt(1_000_000_001), actor(1))),
                words().stream()
                        .map(name -> new Model.Observable(name, actor(1)))
                        .toList());
    }

    private Product product(String name) {
        Conditions removed = new Conditions(
                some(() -> region(0)),
                some(() -> site(0)),
                some(this::residue),
                some(this::state),
                List.of(),
                List.of());
        List<Residue> residues =
                random.nextBoolean() ? List.of() : List.of(Residue.at('E', 600).inPlaceOf('V'));
        return new Product(name, maybe(this::word), random.nextBoolean(), residues, removed, List.of());
    }

    private Interaction interaction() {
        Actor first = actor(1);
        Actor second = actor(1);
        Target target = random.nextBoolean() ? state() : Residue.at('Y', 150).with(state());
        boolean value = random.nextBoolean();
        return switch (random.nextInt(6)) {
            case 0 -> new Interaction.Binding(first, second);
            case 1 -> new Interaction.Unbinding(first, second);
            case 2 -> new Interaction.Modification(first, second, target, value);
            case 3 -> new Interaction.AnonymousModification(first, target, value);
            case 4 ->
                new Interaction.SelfModification(first, maybe(() -> region(0)), maybe(() -> site(0)), target, value);
            default ->
                new Interaction.LigandModification(first, second, target, value, contact(first), contact(second));
        };
    }

    private Contact contact(Actor actor) {
        if (actor.site() != null && random.nextBoolean()) {
            return Contact.ACTING_SITE;
        }
        return actor.region() != null && random.nextBoolean()
                ? new Contact(Contact.Level.REGION, null, maybe(() -> site(0)))
                : new Contact(Contact.Level.PROTOFORM, maybe(() -> region(0)), maybe(() -> site(0)));
    }

    private Actor actor(int depth) {
        if (random.nextInt(4) == 0) {
            return Protoform.of(id()).asActor();
        }
        Conditions conditions = conditions(some(() -> region(0)), some(() -> site(0)), depth);
        List<String> xrefs = some(() -> pick(List.of("HGNC:3236", "HGNC:HGNC:1", "PDB:1IVO", "bare", "a: b")));
        Protoform protoform = new Protoform(id(), maybe(this::word), words(), xrefs, conditions);
        return new Actor(protoform, maybe(() -> region(depth)), maybe(() -> site(depth)), maybe(this::word));
    }

    private Region region(int depth) {
        return new Region(descriptor(new Span(1, 400)), conditions(List.of(), some(() -> site(0)), depth));
    }

    private Site site(int depth) {
        return new Site(descriptor(new Span(100, 200)), conditions(List.of(), List.of(), depth));
    }

    private Conditions conditions(List<Region> regions, List<Site> sites, int depth) {
        Supplier<List<Actor>> partners = () -> depth == 0 ? List.of() : some(() -> actor(depth - 1));
        return new Conditions(regions, sites, some(this::residue), some(this::state), partners.get(), partners.get());
    }

    private Descriptor descriptor(Span span) {
        return new Descriptor(words(), some(() -> "IPR000980"), words(), maybe(() -> span), maybe(() -> 2));
    }

    private Residue residue() {
        Integer position = maybe(() -> 100 + random.nextInt(101));
        String wildType = position == null ? null : maybe(() -> "V");
        String aminoAcids = pick(List.of("Y", "ST", "TYR", "SER", "MET"));
        return new Residue(aminoAcids, position, random.nextBoolean(), maybe(this::state), wildType);
    }

    private State state() {
        return new State(word(), random.nextBoolean());
    }

    private Evidence evidence() {
        return new Evidence(
                maybe(this::word),
                maybe(this::word),
                words(),
                maybe(this::word),
                pick(List.of(Evidence.Status.values())),
                maybe(this::word),
                maybe(() -> Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))));
    }

    private Rate rate() {
        return new Rate(constant(), maybe(this::constant));
    }

    private double constant() {
        double any = random.nextDouble() * Math.pow(10, random.nextInt(40) - 20);
        return pick(List.of(0.0, Double.POSITIVE_INFINITY, Double.MIN_VALUE, any, any, any));
    }

    private String id() {
        return pick(List.of("P00533", "P29353-2", "met_m", "GRB2"));
    }

    private String word() {
        return pick(WORDS);
    }

    private List<String> words() {
        return some(this::word).stream().distinct().toList();
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private <T> T maybe(Supplier<T> maker) {
        return random.nextBoolean() ? maker.get() : null;
    }

    private <T> List<T> some(Supplier<T> maker) {
        return Stream.generate(maker).limit(Math.max(0, random.nextInt(5) - 2)).toList();
    }
}
