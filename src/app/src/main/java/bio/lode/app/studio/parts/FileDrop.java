package bio.lode.app.studio.parts;

import bio.lode.app.Refusal;
import bio.lode.app.report.Counted;
import bio.lode.app.server.Server;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes files up to {@link Server#LARGEST_UPLOAD} each, and keeps them until they are removed or taken. */
public final class FileDrop extends Upload {
    private static final String LIMIT = (Server.LARGEST_UPLOAD >> 20) + " MB";

    private final List<UploadedFile> files = new ArrayList<>();
    private final Consumer<UploadedFile> arrived;

    /** Calls {@code arrived} for each file that has come whole. */
    public FileDrop(int mostFiles, Consumer<UploadedFile> arrived) {
        this.arrived = arrived;
        setUploadHandler((UploadHandler) this::receive);
        setMaxFiles(mostFiles);
        setMaxFileSize(Math.toIntExact(Server.LARGEST_UPLOAD));
        setI18n(new UploadI18N()
                .setAddFiles(new UploadI18N.AddFiles().setOne("Choose a file").setMany("Choose files"))
                .setDropFiles(new UploadI18N.DropFiles()
                        .setOne("or drop it here, up to " + LIMIT)
                        .setMany("or drop them here, up to " + LIMIT + " each")));
        addFileRejectedListener(rejected -> Notices.failed(new Refusal("%s was not taken: the limit is %s of up to %s"
                .formatted(rejected.getFileName(), Counted.of(mostFiles, "file"), LIMIT))));
        addFileRemovedListener(removed -> drop(removed.getFileName()));
        addDetachListener(detach -> take().forEach(UploadedFile::close));
    }

    public List<UploadedFile> files() {
        return List.copyOf(files);
    }

    /** Hands the files over, for work that may outlive the page, and is empty again. The taker closes them. */
    public List<UploadedFile> take() {
        List<UploadedFile> taken = files();
        files.clear();
        clearFileList();
        return taken;
    }

    private void receive(UploadEvent event) throws IOException {
        UploadedFile file = new UploadedFile(event.getFileName());
        try (InputStream in = event.getInputStream();
                OutputStream out = Files.newOutputStream(file.path())) {
            in.transferTo(out);
        } catch (IOException e) {
            file.close();
            throw e;
        }
        event.getUI().accessSynchronously(() -> keep(file));
    }

    /** The browser reports a removal by name alone, so two files of one name could not be told apart. */
    private void keep(UploadedFile file) {
        if (files.stream().anyMatch(other -> other.name().equals(file.name()))) {
            take().forEach(UploadedFile::close);
            file.close();
            Notices.failed(new Refusal("two files are called " + file.name() + ". Rename one, and choose them again"));
        } else {
            files.add(file);
            arrived.accept(file);
        }
    }

    private void drop(String name) {
        files.stream().filter(file -> file.name().equals(name)).forEach(UploadedFile::close);
        files.removeIf(file -> file.name().equals(name));
    }
}
