@import java.util.List
@param String label
@param String name
@param String value
@param List<String> options
@param String none = ""
<label>${label}
  <select name="${name}">
    @if(!none.isEmpty())
      <option value="">${none}</option>
    @endif
    @if(!value.isEmpty() && !options.contains(value))
      <option value="${value}" selected>${value}</option>
    @endif
    @for(String option : options)
      <option value="${option}" selected="${option.equals(value)}">${option}</option>
    @endfor
  </select>
</label>
