import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import freemarker.ext.dom.NodeModel;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModelException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.InputSource;

/** Answers each line of JSON, a Trial, with what FreeMarker and the JDK make of it: its output or its error. */
public class Reference {
  private final Configuration settings = new Configuration(Configuration.VERSION_2_3_19);
  private final DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();

  public static void main(String[] args) throws Exception {
    var answers = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    // The XSLT compiler prints some of its complaints.
    System.setOut(System.err);
    var reference = new Reference();
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> answers.println(reference.answer(JsonParser.parseString(line).getAsJsonObject())));
    answers.flush();
  }

  Reference() throws Exception {
    // In RPL, CDATA is text.
    parsers.setCoalescing(true);
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    parsers.setFeature("http://xml.org/sax/features/external-general-entities", false);
    settings.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    settings.setLogTemplateExceptions(false);
    settings.setURLEscapingCharset("UTF-8");
    settings.setSharedVariable("parsexml", method(this::parse));
    settings.setSharedVariable("xslt", method(this::transform));
  }

  private JsonObject answer(JsonObject trial) {
    var answer = new JsonObject();
    try {
      var template = new Template("template", trial.get("template").getAsString(), settings);
      template.setLocale(Locale.forLanguageTag(trial.get("locale").getAsString().replace('_', '-')));
      template.setTimeZone(TimeZone.getTimeZone(trial.get("timeZone").getAsString()));
      var texts = new HashMap<String, String>();
      for (var entry : trial.getAsJsonObject("data").entrySet()) texts.put(entry.getKey(), entry.getValue().getAsString());
      var output = new StringWriter();
      template.process(texts, output);
      answer.addProperty("output", output.toString());
    } catch (Exception | StackOverflowError | LinkageError failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) cause = cause.getCause();
      answer.addProperty("error", cause.getClass().getSimpleName() + ": " + cause.getMessage());
    }
    return answer;
  }

  private Object parse(List<?> args) throws Exception {
    return NodeModel.wrap(parsers.newDocumentBuilder().parse(new InputSource(new StringReader(args.get(0).toString()))));
  }

  private Object transform(List<?> args) throws Exception {
    var result = new StringWriter();
    TransformerFactory.newDefaultInstance()
        .newTransformer(new DOMSource(((NodeModel) args.get(1)).getNode()))
        .transform(new DOMSource(((NodeModel) args.get(0)).getNode()), new StreamResult(result));
    return result.toString();
  }

  private interface Body {
    Object call(List<?> args) throws Exception;
  }

  private static TemplateMethodModelEx method(Body body) {
    return args -> {
      try {
        return body.call(args);
      } catch (Exception cause) {
        throw new TemplateModelException(cause);
      }
    };
  }
}
