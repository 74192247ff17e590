package bio.lode.app.rest;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.files.Source;
import bio.lode.app.report.Cells;
import bio.lode.app.server.Problem;
import jakarta.ws.rs.QueryParam;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code @BeanParam} of whatever takes a file as its body. */
public final class FileParams {
    private static final int LONGEST_NAME = 255;

    @QueryParam("file")
    @Parameter(description = "What messages and evidence call the file. An import and a load need it.")
    @Nullable
    String file;

    @QueryParam("encoding")
    @Parameter(description = "The encoding of text that is not UTF-8, UTF-16 or UTF-32, such as windows-1252.")
    @Nullable
    String encoding;

    /** For a request that is answered at once. It may be as large as a JSON body. */
    public Source small(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes((int) JsonBodies.MOST_BYTES + 1);
        if (bytes.length > JsonBodies.MOST_BYTES) {
            throw Replies.problem(413, Problem.of(413, "this body may have " + (JsonBodies.MOST_BYTES >> 20) + " MB"));
        }
        return Source.of(file == null ? "the body" : name(), () -> new ByteArrayInputStream(bytes), charset());
    }

    /** For a request that is answered at once, from a file of any size. */
    public SpooledBody large(InputStream body) throws IOException {
        return new SpooledBody(file == null ? "the body" : name(), charset(), body);
    }

    /** For a job, which outlives the request. */
    public SpooledBody spooled(InputStream body) throws IOException {
        return new SpooledBody(name(), charset(), body);
    }

    private String name() {
        String name =
                required(file, "the parameter 'file', which names the file").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || !name.equals(Cells.line(name))) {
            throw new Refusal("file must be one line of 1 to " + LONGEST_NAME + " characters");
        }
        return name;
    }

    private @Nullable Charset charset() {
        return encoding == null ? null : Source.encodingNamed(encoding);
    }
}
