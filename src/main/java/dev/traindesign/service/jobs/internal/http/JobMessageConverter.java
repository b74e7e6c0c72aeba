package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.service.jobs.JobJson;
import java.io.IOException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Sends a job with its length. Without one, Tomcat sends each poll's few hundred bytes in two writes, and gzips them. */
public final class JobMessageConverter extends AbstractHttpMessageConverter<JobJson> {

    private final ObjectWriter writer;

    public JobMessageConverter(JsonMapper mapper) {
        super(MediaType.APPLICATION_JSON);
        writer = mapper.writerFor(JobJson.class);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == JobJson.class;
    }

    @Override
    protected void writeInternal(JobJson job, HttpOutputMessage answer) throws IOException {
        byte[] json = writer.writeValueAsBytes(job);
        answer.getHeaders().setContentLength(json.length);
        answer.getBody().write(json);
    }

    @Override
    protected JobJson readInternal(Class<? extends JobJson> type, HttpInputMessage request) {
        throw new HttpMessageNotReadableException("No route takes a job as its body.", request);
    }
}
