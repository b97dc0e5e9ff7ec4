@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.review.FixtureReviewCard
@import dev.parley.registry.internal.dashboard.review.ReviewInboxPage
@param PageLayoutModel frame
@param ReviewInboxPage page
@template.layout(frame = frame, title = "Inbox", section = "Inbox", content = @`
  <header class="title">
    <div>
      <h1>Inbox @if(!page.testRuns().items().isEmpty() && page.testRuns().firstLink().isEmpty())<span class="count">${page.pendingCount()}</span>@endif</h1>
      <p class="lead">What consumers expect from their providers. Once approved, a draft is replayed on every build.</p>
    </div>
    @if(!page.hasNoFixtures())
      <form class="filters" action="/">
        @template.field(label = "Provider", name = "provider", value = page.request().text("provider"), hint = "Any")
        @template.field(label = "Consumer", name = "consumer", value = page.request().text("consumer"), hint = "Any")
        <button>Filter</button>
      </form>
    @endif
  </header>
  @if(page.hasNoFixtures())
    @template.empty(title = "Record your first draft", text = @`Give a consumer's test a mock of its provider, and run it with <code class="inline">parley.store</code> set to this store. Each exchange of a passing test arrives here for review.`, command = "@ContractMock(provider = \"castle-service\", spec = \"castle-service.yaml\")\nApiMock castles;")
  @elseif(page.testRuns().items().isEmpty())
    @if(page.isFiltered())
      @template.empty(title = "No draft matches", text = @`The filter needs full names. Clear it to see every draft.`)
    @else
      @template.empty(title = page.testRuns().isEmpty() ? "All reviewed" : "No older drafts", text = @`New drafts arrive when the tests of a consumer change. To replay the approved ones, run the tests of their provider, or <code class="inline">parley verify</code>.`)
    @endif
  @endif
  @for(ReviewInboxPage.TestRun run : page.testRuns().items())
    <section class="run">
      <header>
        <h2>${run.consumer().isEmpty() ? "No consumer" : run.consumer()}</h2>
        <p>${Text.count(run.cards().size(), "fixture")}@if(!run.id().isEmpty()) of run <code>${run.id()}</code>@endif</p>
        @if(run.reviewableCards().size() > 1)
          @template.runForm(frame = frame, cards = run.reviewableCards(), next = page.anchorAfter(run.cards().get(run.cards().size() - 1)))
        @endif
      </header>
      @for(FixtureReviewCard card : run.cards())
        @template.card(frame = frame, card = card, back = frame.currentUrl() + "#" + page.anchorAfter(card))
      @endfor
    </section>
  @endfor
  @template.pager(list = page.testRuns(), of = "drafts")
  @if(!page.testRuns().items().isEmpty())
    <aside class="keys scripted" aria-label="Keys">
      <span><kbd>j</kbd><kbd>k</kbd> next, previous</span>
      <span><kbd>o</kbd> open</span>
      @if(page.canReview())
        <span><kbd>a</kbd> approve</span>
        <span><kbd>r</kbd> reject</span>
        <span><kbd>n</kbd> note</span>
        <span><kbd>p</kbd> priority</span>
        <span><kbd>s</kbd> save</span>
        <span><kbd>A</kbd><kbd>R</kbd> whole run, then <kbd>Enter</kbd></span>
        <span><kbd>Esc</kbd> leave a field</span>
      @endif
    </aside>
  @endif
`)
