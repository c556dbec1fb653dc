<linker>
  <assembly fullname="LanguageExt.Core">
    <type fullname="LanguageExt.Validation`2">
      <method signature="System.Int32 CompareTo(LanguageExt.Validation`2&lt;,&gt;)" body="remove" />
      <method signature="System.Int32 CompareTo(System.Object)" body="remove" />
      <method signature="System.Int32 CompareTo()" body="remove" />
      <method signature="System.Boolean Equals(LanguageExt.Validation`2&lt;,&gt;)" body="remove" />
      <method signature="System.Boolean Equals(System.Object)" body="remove" />
      <method signature="System.Boolean Equals()" body="remove" />
      <method signature="System.Int32 GetHashCode()" body="remove" />
      <method signature="System.Collections.Generic.IEnumerable`1&lt;LanguageExt.DataTypes.Serialisation.ValidationData`2&lt;,&gt;&gt; Enum()" body="remove" />
    </type>
  </assembly>
</linker>
