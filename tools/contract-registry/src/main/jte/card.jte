@import dev.parley.fixture.Fixture
@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.registry.internal.dashboard.page.Frame
@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.registry.internal.dashboard.page.Words
@import dev.parley.registry.internal.dashboard.review.Card
@param Frame frame
@param Card card
@param String back
!{StoredFixture fixture = card.fixture();}
<article class="panel card" id="${card.anchor()}" tabindex="-1" aria-labelledby="${card.anchor()}-name">
  <header>
    <div>
      <h3 id="${card.anchor()}-name"><a href="${Links.fixture(fixture)}" data-key="o">${fixture.operation()}</a></h3>
      <p class="parties">
        @if(!fixture.consumer().isEmpty())
          @template.serviceLink(name = fixture.consumer()) <span role="img" aria-label="calls">→</span>
        @endif
        @template.serviceLink(name = fixture.provider())
      </p>
    </div>
    <p class="marks">
      @if(fixture.source() != Fixture.Source.CONSUMER)
        @template.badge(word = Words.of(fixture.source()))
      @endif
      @if(card.preview().isPresent())
        @template.badge(word = card.preview().get().passed() ? "would pass" : "would fail")
      @else
        @template.badge(word = Words.status(fixture))
      @endif
      <code>${fixture.id()}</code>
      @if(card.madeAt().isPresent())
        @template.ago(at = card.madeAt().get())
      @endif
    </p>
  </header>
  <div class="halves">
    <div class="exchange">
      @template.message(label = "Request", message = card.request(), fixture = fixture)
      @template.message(label = "Response", message = card.response(), fixture = fixture)
    </div>
    @template.terms(card = card)
  </div>
  @if(card.mayDecide())
    <form class="decide" method="post" action="/review">
      <input type="hidden" name="token" value="${frame.formToken()}">
      <input type="hidden" name="back" value="${back}">
      <input type="hidden" name="shown" value="${card.shown()}">
      <textarea name="notes" rows="1" maxlength="10000" placeholder="Add a note" aria-label="Notes" autocomplete="off" data-key="n">${fixture.notes()}</textarea>
      <label>Priority <input name="priority" type="number" value="${fixture.priority()}" autocomplete="off" data-key="p"></label>
      <button class="quiet" name="deed" value="save" data-key="s">Save</button>
      @if(fixture.status() != Fixture.Status.REJECTED)
        <button class="danger" name="deed" value="reject" data-key="r">Reject</button>
      @endif
      @if(!fixture.isInForce())
        <button class="primary" name="deed" value="approve" data-key="a">Approve</button>
      @endif
    </form>
  @endif
</article>
