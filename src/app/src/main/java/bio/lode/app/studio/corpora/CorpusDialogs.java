package bio.lode.app.studio.corpora;

import bio.lode.app.Refusal;
import bio.lode.app.access.Role;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.history.CorpusInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.FileDrop;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Parts;
import bio.lode.app.studio.parts.UploadedFile;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** What can be done to a corpus as a whole. */
final class CorpusDialogs {
    private final Studio studio;
    private final Catalogue catalogue;
    private final Runnable changed;

    CorpusDialogs(Studio studio, Catalogue catalogue, Runnable changed) {
        this.studio = studio;
        this.catalogue = catalogue;
        this.changed = changed;
    }

    void create() {
        TextField name = nameField("");
        TextArea description = descriptionField("");
        Runnable create = as(Role.CURATOR, () -> {
            CorpusInfo made = studio.corpora()
                    .create(typed(name), description.getValue(), studio.user().name());
            CorpusBranch.of(made.name()).open();
        });
        new FormDialog("New corpus", "Create", create, name, description)
                .blaming(name)
                .open();
    }

    void rename(CorpusInfo corpus) {
        TextField name = nameField(corpus.name());
        Runnable rename =
                as(Role.ADMINISTRATOR, () -> catalogue.rename(still(corpus).name(), typed(name)));
        new FormDialog(
                        "Rename " + corpus.name(),
                        "Rename",
                        rename,
                        name,
                        Parts.muted("Links to the old name will stop working."))
                .blaming(name)
                .open();
    }

    void describe(CorpusInfo corpus) {
        TextArea description = descriptionField(corpus.description());
        Runnable describe = as(Role.CURATOR, () -> {
            String current = still(corpus).description();
            if (!current.equals(corpus.description())) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT,
                        "someone has just changed the description to \"" + current
                                + "\". Copy your text, and open it again");
            }
            catalogue.describe(corpus.name(), description.getValue());
        });
        new FormDialog("Describe " + corpus.name(), "Save", describe, description)
                .blaming(description)
                .open();
    }

    void delete(CorpusInfo corpus) {
        new FormDialog(
                        "Delete " + corpus.name() + "?",
                        "Delete",
                        as(
                                Role.ADMINISTRATOR,
                                () -> catalogue.delete(still(corpus).name())),
                        new Paragraph(
                                "It moves to the deleted corpora with all its history, and can be restored from there."))
                .destructive()
                .open();
    }

    void restore(CorpusInfo corpus) {
        TextField name = nameField(corpus.name());
        Runnable restore = as(Role.ADMINISTRATOR, () -> catalogue.restore(corpus.id(), typed(name)));
        new FormDialog("Restore " + corpus.name(), "Restore", restore, name)
                .blaming(name)
                .open();
    }

    void importArchive() {
        TextField name = nameField("");
        FileDrop drop = new FileDrop(1, file -> {
            if (name.isEmpty()) {
                name.setValue(file.name().replaceFirst("\\.[^.]*$", ""));
            }
        });
        Runnable restore = as(Role.CURATOR, () -> {
            UploadedFile file =
                    drop.files().stream().findFirst().orElseThrow(() -> new Refusal("choose an archive first"));
            try (InputStream archive = Files.newInputStream(file.path())) {
                studio.archives().restore(archive, typed(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Component note =
                Parts.muted("An archive holds a corpus with all its branches and history. It becomes a new corpus.");
        new FormDialog("Restore an archive", "Restore", restore, note, drop, name).open();
    }

    /** While the dialog was open, the name may have passed to another corpus. */
    private CorpusInfo still(CorpusInfo corpus) {
        CorpusInfo now = catalogue.get(corpus.name());
        if (!now.id().equals(corpus.id())) {
            throw new Refusal(Refusal.Kind.CONFLICT, "another corpus has just taken the name '" + corpus.name() + "'");
        }
        return now;
    }

    private Runnable as(Role role, Runnable action) {
        return () -> {
            studio.user().require(role);
            action.run();
            changed.run();
        };
    }

    private static String typed(TextField name) {
        if (name.getValue().isBlank()) {
            throw new Refusal("give the corpus a name");
        }
        return Typed.trim(name.getValue());
    }

    private static TextField nameField(String value) {
        TextField name = new TextField("Name", value, "");
        name.setHelperText("Letters, digits, dots, hyphens and underscores");
        name.setAutoselect(true);
        return name;
    }

    private static TextArea descriptionField(String value) {
        TextArea description = new TextArea("Description", value, "");
        description.setMaxLength(Catalogue.LONGEST_DESCRIPTION);
        description.setMinRows(3);
        return description;
    }
}
