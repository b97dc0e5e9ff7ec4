@import java.util.List
@param String label
@param String name
@param String value
@param String hint = ""
@param List<String> suggestions = java.util.List.of()
<label>${label}
  <input name="${name}" value="${value}" placeholder="${hint}" list="${suggestions.isEmpty() ? null : name + "-list"}" autocomplete="off" autocapitalize="off" spellcheck="false">
</label>
@if(!suggestions.isEmpty())
  <datalist id="${name}-list">
    @for(String suggestion : suggestions)
      <option value="${suggestion}"></option>
    @endfor
  </datalist>
@endif
