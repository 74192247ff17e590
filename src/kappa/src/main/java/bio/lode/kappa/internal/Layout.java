package bio.lode.kappa.internal;

import java.util.List;

/** A script as the templates see it. Every text in it is valid Kappa where it goes, and on one line. */
public record Layout(
        String title,
        List<String> preface,
        List<Agent> agents,
        List<Named> variables,
        List<Rule> rules,
        List<Init> inits,
        List<Named> observables,
        List<LeftOut> omissions) {

    public record Agent(String text, String comment) {}

    public record Named(String name, String value) {}

    public record Rule(List<String> comments, String label, String left, String right, String rate) {}

    public record Init(long count, String species) {}

    public record LeftOut(String sentence, List<String> causes) {}
}
