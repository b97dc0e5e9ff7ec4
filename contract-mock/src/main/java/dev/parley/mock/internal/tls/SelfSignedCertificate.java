package dev.parley.mock.internal.tls;

import static dev.parley.internal.tls.DerEncoder.encode;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;

/** Creates a certificate for localhost (RFC 5280 section 4.1). The JDK has no public API for this. */
final class SelfSignedCertificate {
    private static final int INTEGER = 0x02;
    private static final int BIT_STRING = 0x03;
    private static final int OCTET_STRING = 0x04;
    private static final int UTF8_STRING = 0x0c;
    private static final int UTC_TIME = 0x17;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final int DNS_NAME = 0x82;
    private static final int IP_ADDRESS = 0x87;
    private static final int VERSION = 0xa0;
    private static final int EXTENSIONS = 0xa3;

    private static final byte[] ECDSA_WITH_SHA256 = encode(SEQUENCE, hex("06082a8648ce3d040302"));
    private static final byte[] COMMON_NAME = hex("0603550403");
    private static final byte[] ALTERNATIVE_NAMES = hex("0603551d11");

    private SelfSignedCertificate() {}

    static Certificate create(KeyPair keys) throws GeneralSecurityException {
        byte[] content = content(keys, Instant.now());
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(content);
        byte[] signed = encode(SEQUENCE, content, ECDSA_WITH_SHA256, encode(BIT_STRING, new byte[1], signer.sign()));
        return CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(signed));
    }

    private static byte[] content(KeyPair keys, Instant now) {
        byte[] commonName = encode(SEQUENCE, COMMON_NAME, encode(UTF8_STRING, "Parley mock".getBytes(US_ASCII)));
        byte[] name = encode(SEQUENCE, encode(SET, commonName));
        byte[] hosts = encode(
                SEQUENCE,
                encode(DNS_NAME, "localhost".getBytes(US_ASCII)),
                encode(IP_ADDRESS, hex("7f000001")),
                encode(IP_ADDRESS, hex("00".repeat(15) + "01")));
        return encode(
                SEQUENCE,
                encode(VERSION, encode(INTEGER, hex("02"))),
                encode(INTEGER, BigInteger.valueOf(now.toEpochMilli()).toByteArray()),
                ECDSA_WITH_SHA256,
                name,
                encode(SEQUENCE, time(now.minus(Duration.ofDays(1))), time(now.plus(Duration.ofDays(30)))),
                name,
                keys.getPublic().getEncoded(),
                encode(EXTENSIONS, encode(SEQUENCE, encode(SEQUENCE, ALTERNATIVE_NAMES, encode(OCTET_STRING, hosts)))));
    }

    private static byte[] time(Instant instant) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("yyMMddHHmmss'Z'", Locale.ROOT);
        return encode(UTC_TIME, format.format(instant.atOffset(ZoneOffset.UTC)).getBytes(US_ASCII));
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
