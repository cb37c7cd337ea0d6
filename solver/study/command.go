package study

import (
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	placeholder  = regexp.MustCompile(`\{[a-z]+\}`)
	placeholders = []string{
		"{instance}", "{native}", "{solution}", "{seconds}", "{milliseconds}", "{iterations}", "{seed}", "{threads}",
	}
)

// ParseProgram reads an outside program as a configuration:
//
//	sa=java -jar upmsp.jar {instance} {solution} -time {seconds} -seed {seed}
//
// Spaces part the arguments, and single or double quotes hold one together.
// Nothing else is special, since no shell is involved. {instance} becomes the path
// of a Vallada-Ruiz file and {native} that of a native one. The program writes its
// schedule to {solution}, or to standard output if there is no such argument.
// {seconds}, {milliseconds}, {iterations}, {seed} and {threads} become numbers.
func ParseProgram(text string) (Configuration, error) {
	name, line, found := strings.Cut(text, "=")
	if name = strings.TrimSpace(name); !found || name == "" || strings.Contains(name, "{") {
		return Configuration{}, fmt.Errorf("the program %q has no name; write NAME=COMMAND", text)
	}
	if !utf8.ValidString(text) { // the study's record, which is JSON, could not hold it
		return Configuration{}, fmt.Errorf("the program %q is not written in UTF-8; rename the file or folder", text)
	}
	command, err := splitWords(line)
	if err == nil {
		err = program(command).validate()
	}
	if err != nil {
		return Configuration{}, fmt.Errorf("the program %q: %w", name, err)
	}
	return Configuration{Name: name, Command: command}, nil
}

func splitWords(line string) ([]string, error) {
	var (
		words  []string
		word   strings.Builder
		quote  rune
		inWord bool
	)
	for _, r := range line + " " {
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote, inWord = r, true
		case quote != 0 || !unicode.IsSpace(r):
			word.WriteRune(r)
			inWord = true
		case inWord:
			words, inWord = append(words, word.String()), false
			word.Reset()
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("a %c is not closed", quote)
	}
	return words, nil
}

func (p program) validate() error {
	for _, used := range placeholder.FindAllString(strings.Join(p, " "), -1) {
		if !slices.Contains(placeholders, used) {
			return fmt.Errorf("%s means nothing; use %s", used, strings.Join(placeholders, ", "))
		}
	}
	if !p.uses("{instance}") && !p.uses("{native}") {
		return errors.New("its command must take the instance, as {instance} (Vallada-Ruiz) or {native}")
	}
	return nil
}

func (p program) uses(placeholder string) bool {
	return slices.ContainsFunc(p, func(argument string) bool { return strings.Contains(argument, placeholder) })
}

// Check returns the error that Run would refuse to start with: whatever would fail
// every trial of an outside program.
func (r Runner) Check() error {
	for _, c := range r.Design.Configurations {
		if c.Command == nil {
			continue
		}
		if !r.Programs {
			return fmt.Errorf("%q is an outside program; those run only from the command line", c.Name)
		}
		if err := program(c.Command).check(r.Design.Budgets[0]); err != nil {
			return fmt.Errorf("the program %q: %w", c.Name, err)
		}
	}
	return nil
}

func (p program) check(budget Budget) error {
	if err := p.validate(); err != nil {
		return err
	}
	timed := p.uses("{seconds}") || p.uses("{milliseconds}")
	switch {
	case budget.Iterations > 0 && timed:
		return errors.New("it takes a time limit, but the study's budget is in iterations")
	case budget.Iterations == 0 && p.uses("{iterations}"):
		return errors.New("it takes {iterations}, but the study's budget is a time")
	}
	_, err := exec.LookPath(p[0])
	return err
}
