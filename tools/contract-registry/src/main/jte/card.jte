@import dev.parley.fixture.Fixture
@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.registry.internal.dashboard.review.FixtureReviewCard
@import dev.parley.registry.internal.dashboard.review.HttpMessageExcerpt
@param PageLayoutModel frame
@param FixtureReviewCard card
@param String back
!{StoredFixture fixture = card.fixture();}
<article class="panel card" id="${card.anchor()}" tabindex="-1" aria-labelledby="${card.anchor()}-name">
  <header>
    <div>
      <h3 id="${card.anchor()}-name"><a href="${DashboardLinks.fixture(fixture)}" data-key="o">${fixture.operation()}</a></h3>
      <p class="parties">
        @if(!fixture.consumer().isEmpty())
          @template.serviceLink(name = fixture.consumer()) <span role="img" aria-label="calls">→</span>
        @endif
        @template.serviceLink(name = fixture.provider())
      </p>
    </div>
    <p class="marks">
      @if(fixture.source() != Fixture.Source.CONSUMER)
        @template.badge(word = DisplayFormats.label(fixture.source()))
      @endif
      @if(card.preview().isPresent())
        @template.badge(word = card.preview().get().passed() ? "would pass" : "would fail")
      @else
        @template.badge(word = DisplayFormats.status(fixture))
      @endif
      <code>${fixture.id()}</code>
      @if(card.createdAt().isPresent())
        @template.ago(at = card.createdAt().get())
      @endif
    </p>
  </header>
  <div class="halves">
    <div class="exchange">
      @for(HttpMessageExcerpt message : card.messages())
        @template.message(message = message, fixture = fixture)
      @endfor
    </div>
    @template.cardDetails(card = card)
  </div>
  @if(card.canReview())
    <form class="decide" method="post" action="/review">
      <input type="hidden" name="token" value="${frame.formToken()}">
      <input type="hidden" name="back" value="${back}">
      <input type="hidden" name="shown" value="${card.fingerprint()}">
      <textarea name="notes" rows="1" maxlength="10000" placeholder="Add a note" aria-label="Notes" autocomplete="off" data-key="n">${fixture.notes()}</textarea>
      <label>Priority <input name="priority" type="number" value="${fixture.priority()}" autocomplete="off" data-key="p"></label>
      <button class="quiet" name="deed" value="save" data-key="s">Save</button>
      @if(fixture.status() != Fixture.Status.REJECTED)
        <button class="danger" name="deed" value="reject" data-key="r">Reject</button>
      @endif
      @if(!fixture.isApprovedAndUnedited())
        <button class="primary" name="deed" value="approve" data-key="a">Approve</button>
      @endif
    </form>
  @endif
</article>
