package bio.lode.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.server.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The responses that are more than a record. */
public final class Replies {
    public static final String TEXT = "text/plain;charset=UTF-8";
    public static final String ZIP = "application/zip";
    public static final String TSV = "text/tab-separated-values;charset=UTF-8";

    private Replies() {}

    @FunctionalInterface
    public interface Writing<W> {
        void to(W out) throws IOException;
    }

    /** Written in full first, so that a failure is a problem and not half a file, and a slow client holds no lock. */
    public static Response.ResponseBuilder bytes(String mediaType, Writing<OutputStream> writing) throws IOException {
        Path file = Files.createTempFile("lode-reply", null);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                writing.to(out);
            }
            return Response.ok(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE), mediaType);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    public static Response.ResponseBuilder text(String mediaType, Writing<Writer> writing) throws IOException {
        return bytes(mediaType, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
                writing.to(writer);
            }
        });
    }

    /** Answers 201 with a new thing that has no address of its own. */
    public static Response created(Record entry) {
        return Response.status(Response.Status.CREATED).entity(entry).build();
    }

    /** Answers with a new member of a list, and with its address. That has no scheme and host, which a proxy may change. */
    public static Response located(Response.Status status, Record entry, String list, String name) {
        return Response.status(status)
                .entity(entry)
                .header(HttpHeaders.LOCATION, "/api/v1/" + list + "/" + URLEncoder.encode(name, UTF_8))
                .build();
    }

    /** For a problem that a {@link Refusal} cannot express, such as one with further fields. */
    public static WebApplicationException problem(int status, Record body) {
        return new WebApplicationException(
                Response.status(status).type(Problem.MEDIA_TYPE).entity(body).build());
    }
}
