package main

import (
	"testing"

	"changeover/cmd/changeover/internal/browsertest"
)

func TestFromTypingAnInstanceToRevokingItsLink(t *testing.T) {
	t.Parallel()
	const hostile = "<img src=x onerror=alert(1)>"
	server := browsertest.Serve(t)
	e := openEditor(t, server, "/instances/new")
	solve := func(makespan string) {
		t.Helper()
		e.Click("#to-instance")
		e.Click("#solve-button")
		e.WaitVisible(`#run[data-status="done"]`)
		e.WaitText("#summary", makespan)
	}

	e.keys("73\t29\r60\t25\r19\t51\r")
	e.wantRow(2, "2|60|25")
	e.Click(cell(3, 1))
	e.paste("19\t51\r\n71\t76\r\n86\t27\r\n45\t14\r\n")
	e.wantRow(6, "6|45|14")
	e.Click("#tab-setups")
	e.Click(cell(1, 1))
	e.paste("1\t3\t3\t6\t3\t1\n\t1\t3\t5\t7\t3\n3\t\t6\t3\t1\t2\n6\t2\t\t3\t1\t9\n5\t7\t4\t\t4\t5\n7\t5\t3\t1\t\t7\n6\t9\t3\t6\t1\t\n")
	e.Choose("#table-machine", "1")
	e.paste("2\t4\t2\t4\t2\t5\n-\t1\t2\t2\t2\t4\n4\t-\t4\t2\t5\t3\n4\t1\t-\t2\t1\t6\n6\t2\t9\t-\t1\t5\n6\t9\t2\t7\t-\t2\n8\t3\t5\t7\t1\t-\n")
	solve("102")

	e.Go(editPath(1))
	e.Click(cell(4, 0))
	e.paste(hostile)
	e.Click(cell(1, 0))
	e.paste("\"a\"\"b;c\"\n=1+1\n")
	e.wantRow(1, `a"b;c|73|29`)
	e.wantRow(4, hostile+"|71|76")
	e.save(2)
	e.enter(4, 1, "500,5")
	e.enter(4, 2, "600")
	solve("506.5")

	e.Go("/instances/1")
	e.Click("#run-1 input")
	e.Click("#run-2 input")
	e.Click("#compare")
	e.WaitPath("/compare")
	e.WaitText("main", "102")
	e.WaitText("main", "Decimal places: 0 → 1.")
	e.Click("#share-button")
	e.WaitVisible("#share-local") // which moves the button
	e.Click("#share-create")
	link := e.Text("#share-links input")

	colleague := server.Open(link)
	colleague.WaitText("main", "506.5")
	colleague.WaitText("main", hostile)
	if n := colleague.Count(`main img, a[href^="/instances"]`); n > 0 {
		t.Errorf("the shared page has %d images or links to the instance", n)
	}
	e.Click("[data-revoke]")
	e.Wait(`!document.querySelector("[data-revoke]")`)
	colleague.ExpectError("404")
	colleague.Reload()
	colleague.Wait(`!document.body.textContent.includes("506.5")`)

	e.Go("/instances/1/revisions")
	e.WaitText("main", "“4” to “"+hostile+"”")
	e.Audit("revisions")
}
