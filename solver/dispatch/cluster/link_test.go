package cluster

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/jwt/v2"
	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nkeys"

	"changeover/solver/dispatch"
	"changeover/solver/internal/problemtest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// selfSigned writes a certificate for loopback, and its key.
func selfSigned(t *testing.T) (certificate, key string) {
	t.Helper()
	public, private, err := ed25519.GenerateKey(nil)
	check(t, err)
	template := &x509.Certificate{
		NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, IsCA: true, BasicConstraintsValid: true,
	}
	signed, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	check(t, err)
	secret, err := x509.MarshalPKCS8PrivateKey(private)
	check(t, err)
	certificate, key = filepath.Join(t.TempDir(), "cert.pem"), filepath.Join(t.TempDir(), "key.pem")
	check(t, os.WriteFile(certificate, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: signed}), 0o600))
	check(t, os.WriteFile(key, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: secret}), 0o600))
	return certificate, key
}

func TestTLSAndAPasswordAreUsedAndThePasswordIsNeverShown(t *testing.T) {
	certificate, key := selfSigned(t)
	secured, err := server.GenTLSConfig(&server.TLSConfigOpts{CertFile: certificate, KeyFile: key, CaFile: certificate})
	if err != nil {
		t.Fatal(err)
	}
	secured.ClientAuth = tls.RequireAndVerifyClientCert
	r := newRig(t, server.Options{Username: "plant", Password: "sesame", TLSConfig: secured, TLSTimeout: 30, AuthTimeout: 30})
	address := r.nats.Addr().String()
	r.config.URL, r.config.CA, r.config.Certificate, r.config.Key = "tls://plant:sesame@"+address, certificate, certificate, key
	r.client()

	for what, spoil := range map[string]func(*Config){
		"a wrong password":      func(c *Config) { c.URL = "tls://plant:sesame2@" + address },
		"a malformed URL":       func(c *Config) { c.URL = "tls://plant:sesame%zz@" + address },
		"an unknown authority":  func(c *Config) { c.CA = "" },
		"no client certificate": func(c *Config) { c.Certificate = "" },
		"missing credentials":   func(c *Config) { c.Credentials = filepath.Join(t.TempDir(), "none.creds") },
	} {
		config := r.config
		spoil(&config)
		if _, err := Connect(t.Context(), config); err == nil || strings.Contains(err.Error(), "sesame") {
			t.Errorf("%s: error %v", what, err)
		}
	}
}

// withOperator returns the options of a server that admits only users whom an
// account has signed, and the credentials file of one.
func withOperator(t *testing.T) (options server.Options, file string) {
	t.Helper()
	pair := func(kind nkeys.PrefixByte) (nkeys.KeyPair, string) {
		keys, err := nkeys.CreatePair(kind)
		check(t, err)
		id, err := keys.PublicKey()
		check(t, err)
		return keys, id
	}
	sign := func(claims jwt.Claims, keys nkeys.KeyPair) string {
		token, err := claims.Encode(keys)
		check(t, err)
		return token
	}
	operator, operatorID := pair(nkeys.PrefixByteOperator)
	_, systemID := pair(nkeys.PrefixByteAccount)
	account, accountID := pair(nkeys.PrefixByteAccount)
	user, userID := pair(nkeys.PrefixByteUser)

	plant := jwt.NewAccountClaims(accountID)
	plant.Limits.JetStreamLimits = jwt.JetStreamLimits{DiskStorage: jwt.NoLimit, Streams: jwt.NoLimit, Consumer: jwt.NoLimit}
	accounts := &server.MemAccResolver{}
	check(t, accounts.Store(accountID, sign(plant, operator)))
	check(t, accounts.Store(systemID, sign(jwt.NewAccountClaims(systemID), operator)))
	trusted, err := jwt.DecodeOperatorClaims(sign(jwt.NewOperatorClaims(operatorID), operator))
	check(t, err)

	seed, err := user.Seed()
	check(t, err)
	credentials, err := jwt.FormatUserConfig(sign(jwt.NewUserClaims(userID), account), seed)
	check(t, err)
	file = filepath.Join(t.TempDir(), "plant.creds")
	check(t, os.WriteFile(file, credentials, 0o600))
	return server.Options{
		TrustedOperators: []*jwt.OperatorClaims{trusted}, AccountResolver: accounts, SystemAccount: systemID, AuthTimeout: 30,
	}, file
}

func TestACredentialsFileAdmitsAClientAndAWorker(t *testing.T) {
	options, file := withOperator(t)
	r := newRig(t, options)
	if _, err := Connect(t.Context(), r.config); err == nil || !strings.Contains(err.Error(), "Authorization") {
		t.Errorf("without credentials: error %v", err)
	}
	r.config.Credentials = file
	client := r.client()
	r.worker("signed")
	result, err := client.Solve(t.Context(), dispatch.Work{Instance: problemtest.SixJobs(), Request: dispatch.Request{Seconds: 60, Threads: 1}})
	if err != nil || result.Evaluation.Value != 102 {
		t.Errorf("got %+v, %v; want a makespan of 102", result.Evaluation, err)
	}
}
