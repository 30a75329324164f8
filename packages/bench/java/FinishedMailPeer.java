import com.google.gson.Gson;
import com.sun.mail.smtp.SMTPTransport;
import freemarker.cache.StringTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.Template;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import javax.mail.Message;
import javax.mail.Session;
import javax.mail.internet.InternetAddress;
import javax.mail.internet.MimeBodyPart;
import javax.mail.internet.MimeMessage;
import javax.mail.internet.MimeMultipart;
import org.jsoup.Jsoup;

/**
 * FreeMarker, jsoup and JavaMail on one thread: `CAMPAIGN --eml FOLDER` or `CAMPAIGN --smtp URL`.
 * It prints the seconds that the list would take at the speed of its second half, since
 * the JVM takes long to warm up.
 */
public class FinishedMailPeer {
  private final Session session;
  private final Template subject;
  private final Template body;
  private final InternetAddress from = new InternetAddress("news@example.com", "Example Shop");
  private final StringWriter buffer = new StringWriter();

  public static void main(String[] args) throws Exception {
    var campaign = Path.of(args[0]);
    var peer = new FinishedMailPeer(campaign);
    SMTPTransport transport = null;
    if (args[1].equals("--smtp")) {
      var server = java.net.URI.create(args[2]);
      var socket = new Socket(server.getHost(), server.getPort());
      // JavaMail has no setting for this, and without it each mail waits 40 ms for an ACK.
      socket.setTcpNoDelay(true);
      transport = (SMTPTransport) peer.session.getTransport("smtp");
      transport.connect(socket);
    } else Files.createDirectories(Path.of(args[2]));

    var bytes = new Bytes();
    var gson = new Gson();
    var recipients = campaign.resolve("recipients.jsonl");
    long rows;
    try (var lines = Files.lines(recipients)) {
      rows = lines.count();
    }
    long started = 0;
    try (var list = Files.newBufferedReader(recipients)) {
      int row = 0;
      for (String line = list.readLine(); line != null; line = list.readLine()) {
        if (row == rows / 2) started = System.nanoTime();
        var mail = peer.mailFor(gson.fromJson(line, Map.class));
        row++;
        if (transport != null) transport.sendMessage(mail, mail.getAllRecipients());
        else {
          var file = Path.of(args[2], String.format("%08d.eml", row));
          bytes.length = 0;
          mail.writeTo(bytes);
          try (var output = Files.newOutputStream(file)) {
            output.write(bytes.held, 0, bytes.length);
          }
        }
      }
    }
    System.out.println((System.nanoTime() - started) * 2 / 1e9);
    if (transport != null) transport.close();
  }

  FinishedMailPeer(Path campaign) throws Exception {
    var properties = new Properties();
    // With these, JavaMail never asks for the machine's name.
    properties.put("mail.from", "news@example.com");
    properties.put("mail.smtp.localhost", "localhost");
    session = Session.getInstance(properties);

    var loader = new StringTemplateLoader();
    try (var files = Files.list(campaign.resolve("contentlibrary"))) {
      for (Path file : files.toList()) {
        loader.putTemplate("cms://contentlibrary/" + file.getFileName(), Files.readString(file));
      }
    }
    var settings = new Configuration(Configuration.VERSION_2_3_19);
    settings.setObjectWrapper(new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_22).build());
    settings.setTemplateLoader(loader);
    settings.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    settings.setLocalizedLookup(false);
    settings.setLocale(Locale.US);
    settings.setTimeZone(TimeZone.getTimeZone("UTC"));
    settings.setURLEscapingCharset("UTF-8");
    subject = new Template("subject", "Picked for you, ${profile.name}", settings);
    body = new Template("body", Files.readString(campaign.resolve("body.html")), settings);
  }

  private MimeMessage mailFor(Map<?, ?> profile) throws Exception {
    var data = new HashMap<Object, Object>(profile);
    data.put("profile", profile);
    data.put("expires", Date.from(Instant.parse((String) profile.get("expires"))));
    String html = render(body, data);

    var mail = new MimeMessage(session);
    mail.setFrom(from);
    mail.setRecipient(Message.RecipientType.TO, new InternetAddress((String) profile.get("EMAIL_ADDRESS_")));
    mail.setSubject(render(subject, data), "UTF-8");
    mail.setContent(new MimeMultipart("alternative", part(Jsoup.parse(html).text(), "plain"), part(html, "html")));
    mail.saveChanges();
    return mail;
  }

  private String render(Template template, Object data) throws Exception {
    buffer.getBuffer().setLength(0);
    template.process(data, buffer);
    return buffer.toString();
  }

  private static MimeBodyPart part(String text, String subtype) throws Exception {
    var part = new MimeBodyPart();
    part.setText(text, "UTF-8", subtype);
    // Saves JavaMail a pass over the text to choose one.
    part.setHeader("Content-Transfer-Encoding", "quoted-printable");
    return part;
  }

  /** JavaMail writes byte by byte, and the JDK's buffers would take a lock for each. */
  private static class Bytes extends OutputStream {
    final byte[] held = new byte[1 << 20];
    int length;

    @Override
    public void write(int value) {
      held[length++] = (byte) value;
    }
  }
}
