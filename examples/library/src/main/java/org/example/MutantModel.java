package org.example;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.model.Model;
import bio.lode.importers.Importer;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.model.ModelReader;
import bio.lode.kappa.script.Script;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.simulation.Trajectory;
import bio.lode.kappa.syntax.KappaReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Reads the EGFR example from the folder that is named, and simulates it with the wild type of GRB2 and with a mutant. */
public final class MutantModel {
    private MutantModel() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        Statements read = new Statements();
        Importer.read(Input.of(folder.resolve("interactions.json")), ImportSettings.USUAL, read);

        Corpus corpus = Corpus.create();
        corpus.add(read.all, ProteinFacts.NONE, "me", Instant.now());
        DefinitionReader.read(Input.of(folder.resolve("definitions.json")), read::warn)
                .forEach(placed -> corpus.define(placed.value()));
        System.out.println(corpus.nuggetCount() + " interactions");

        for (String product : List.of("Ash-L", "R86K")) {
            Model model = ModelReader.read(Input.of(folder.resolve("model.json")), product)
                    .withDefinitions(new Model.ChosenProducts("GRB2", List.of(product)));
            Script script = Script.of(corpus.instantiate(model));
            Trajectory run = Simulator.of(KappaReader.read(script.text()))
                    .run(RunPlan.of(200, 100, 1))
                    .mean();
            System.out.printf(
                    "GRB2 %s: %d rules, %d molecules of active ERK%n",
                    product, script.ruleCount(), Math.round(run.last("ppERK")));
        }
    }

    /** Keeps what can be used, and tells of the rest. */
    private static final class Statements implements RecordSink {
        final List<Statement> all = new ArrayList<>();

        @Override
        public void begin(String documentName, String format) {}

        @Override
        public void accept(Place place, List<Statement> statements, List<Unplaced> unplaced) {
            all.addAll(statements);
            unplaced.forEach(part -> warn(place, "needs a curator: " + part));
        }

        @Override
        public void skip(Place place, String reason, String detail) {
            System.err.println("skipped " + detail);
        }

        @Override
        public void warn(Place place, String message) {
            System.err.println(place + ": " + message);
        }
    }
}
