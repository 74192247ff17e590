package bio.lode.app.studio.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.Refusal;
import bio.lode.app.access.Role;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.editing.Removals;
import bio.lode.app.modelling.Examinations;
import bio.lode.app.modelling.ExaminedModel;
import bio.lode.app.modelling.Experiment;
import bio.lode.app.modelling.Models;
import bio.lode.app.modelling.MoleculeWords;
import bio.lode.app.modelling.Simulations;
import bio.lode.app.modelling.Variants;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.models.ModelAddress.Topic;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.Download;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.model.Model;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.Script;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import jakarta.enterprise.context.Dependent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model, or the whole corpus as one.  */
@Dependent
@Route(value = "models/:name", layout = CorpusLayout.class)
final class ModelView extends ModelPages {
    private final Simulations simulations;
    private final Div top = Parts.row();
    private final Div outdated = new Div();
    private final Div assuming = Parts.row();
    private final Div download = new Div();
    private final Div figures = Parts.styled(new Div(), "muted", "at-end");
    private final Nav topics = Parts.styled(new Nav(), "tabs", "topics");
    private final Awaited waiting = new Awaited();
    private final Div body = new Div();
    private final Map<Assumption, Checkbox> boxes = new EnumMap<>(Assumption.class);
    private final Map<Topic, Component> panels = new EnumMap<>(Topic.class);
    private ModelAddress address = ModelAddress.summaryOf(null);
    private Examinations.@Nullable Subject subject;
    private @Nullable ExaminedModel examined;
    private List<String> stored = List.of();

    ModelView(Studio studio, Models models, Examinations examinations, Simulations simulations) {
        super(studio, models, examinations);
        this.simulations = simulations;
        assume(Assumption.ACTIVE_ENZYMES, "Start an enzyme active if nothing switches it on");
        assume(Assumption.REVERSIBLE_BONDS, "Let a bond fall apart if nothing breaks it");
        assuming.add(figures);
        topics.setAriaLabel("Sections of the model");
        add(new Div(top, assuming, topics), new Div(outdated, waiting, body));
    }

    private void assume(Assumption assumption, String label) {
        Checkbox box = new Checkbox(label);
        box.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                CorpusBranch.go(new ModelAddress(address.model(), address.topic(), ticked()).in(place()));
            }
        });
        boxes.put(assumption, box);
        assuming.add(box);
    }

    private Set<Assumption> ticked() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().getValue())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    @Override
    protected String title() {
        return Objects.requireNonNullElse(address.model(), "The whole corpus");
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        address = ModelAddress.of(event);
        boxes.forEach((assumption, box) -> box.setValue(address.assumptions().contains(assumption)));
    }

    /** Someone else's commit must not wipe a running simulation or a half-typed question. */
    @Override
    protected void headMoved() {
        if (address.topic() == Topic.SUMMARY && !panels.containsKey(Topic.SIMULATE)) {
            refresh();
        } else if (outdated.getComponentCount() == 0) {
            outdated.add(Parts.styled(
                    Parts.row(
                            new Text("The corpus has changed since this was worked out."),
                            Parts.quiet("Bring up to date", this::refresh)),
                    "callout",
                    "warning"));
        }
    }

    @Override
    protected void show(Corpus corpus) {
        String name = address.model();
        List<Model> all = corpus.models();
        stored = all.stream().map(Model::name).toList();
        Model model =
                all.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
        if (name != null && model == null) {
            throw new Refusal(Refusal.Kind.MISSING, "there is no model " + name);
        }
        outdated.removeAll();
        showTop(model);
        topics.removeAll();
        for (Topic one : Topic.values()) {
            topics.add(Parts.tab(one.label, address.showing(one).in(place()), one == address.topic()));
        }
        Examinations.Subject now = asked();
        if (!now.equals(subject)) {
            examine(now);
        }
        showTopic();
    }

    private Examinations.Subject asked() {
        return new Examinations.Subject(version(), address.model(), address.assumptions());
    }

    private void showTop(@Nullable Model model) {
        Div actions = Parts.styled(new Div(), "actions", "at-end");
        if (mayCurate() && model != null) {
            actions.add(
                    Parts.secondary("Edit", () -> edit(model)),
                    Parts.secondary("Copy", () -> create("Copy of " + model.name(), model)),
                    Parts.secondary("Remove", () -> remove(model.name())));
        } else if (mayCurate()) {
            actions.add(Parts.secondary("Make a model of it", () -> create("New model", Model.named("new"))));
        }
        actions.add(download);
        top.removeAll();
        top.add(place().link("Models", "models"), Parts.muted("›"), new H2(title()), actions);
    }

    private void examine(Examinations.Subject now) {
        examined = null;
        panels.clear();
        Stream.of(body, download, figures).forEach(Div::removeAll);
        waiting.then(
                "Writing and checking the model's rules",
                examinations.of(now),
                this::ready,
                failure -> waiting.add(Notices.inline(failure)));
        subject = now;
    }

    private void ready(ExaminedModel model) {
        examined = model;
        Script script = model.analysed().script();
        figures.setText("%s · %s · %d can never fire"
                .formatted(
                        Counted.of(script.agentCount(), "protein"),
                        Counted.of(script.ruleCount(), "rule"),
                        script.deadRules().size()));
        download.add(Parts.styled(
                new Download(
                        "Download script",
                        fileName() + ".ka",
                        out -> out.write(script.text().getBytes(UTF_8))),
                "primary"));
        showTopic();
    }

    private String fileName() {
        return Objects.requireNonNullElse(address.model(), place().corpus()).replaceAll("[^\\p{L}\\p{N}._+-]+", "_");
    }

    private void showTopic() {
        ExaminedModel model = examined;
        Topic topic = address.topic();
        if (model != null && !panels.containsKey(topic)) {
            Component panel = panelOf(model);
            panels.put(topic, panel);
            body.add(panel);
        }
        panels.forEach((of, panel) -> panel.setVisible(of == topic));
    }

    private Component panelOf(ExaminedModel model) {
        return switch (address.topic()) {
            case SUMMARY ->
                read(corpus -> new SummaryPanel(
                        place(),
                        corpus,
                        model,
                        derived(Variants.ALL),
                        variants -> variantList(variants, null),
                        new MoleculeWords(proteins())));
            case SCRIPT -> new ScriptPanel(model.analysed().script());
            case CHECK -> new DeadRulesPanel(place(), model.analysed());
            case CONTACTS -> new ContactsPanel(model, examinations, fileName());
            case INFLUENCES -> new InfluencesPanel(place(), model, examinations);
            case REACH -> new ReachPanel(place(), model, examinations);
            case SIMULATE ->
                new SimulationPanel(place(), asked(), model, stored, examinations, this::simulate, fileName());
        };
    }

    private Experiment simulate(Simulations.Order order) {
        return studio().user().has(Role.READER)
                ? simulations.start(studio().user().name(), order)
                : simulations.startForGuest(
                        VaadinSession.getCurrent().getSession().getId(), order);
    }

    private void remove(String model) {
        CommitRequest request = request();
        Runnable action = () -> {
            announce(Removals.ofModel(model).commit(studio().corpora(), Models.replacing(request, model)));
            leaveFor("models");
        };
        new FormDialog(
                        "Remove the model " + model + "?",
                        "Remove",
                        action,
                        new Paragraph(
                                "Its interactions and variants stay in the corpus. You can undo this under History."))
                .destructive()
                .open();
    }
}
