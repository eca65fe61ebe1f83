<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- KNIME locks the top level against other vendors, so the category lies under Community Nodes. -->
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="maxplus" name="Max-Plus Algebra" icon="icons/category.png"
        description="Start times that synchronise production lines or meet deadlines."/>
  </extension>
  <!-- Users' workflows store these class names, so they never change. -->
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.plan.SynchronisedPlanNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.initialvector.InitialVectorNodeFactory"
        after="org.maxplus.knime.plan.SynchronisedPlanNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.iterationbound.IterationBoundNodeFactory"
        after="org.maxplus.knime.initialvector.InitialVectorNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.alternatingmethod.AlternatingMethodNodeFactory"
        after="org.maxplus.knime.iterationbound.IterationBoundNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.onesided.OneSidedSystemNodeFactory"
        after="org.maxplus.knime.alternatingmethod.AlternatingMethodNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.twosided.TwoSidedSystemNodeFactory"
        after="org.maxplus.knime.onesided.OneSidedSystemNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.solutions.AllSolutionsNodeFactory"
        after="org.maxplus.knime.twosided.TwoSidedSystemNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.cycletime.CycleTimeNodeFactory"
        after="org.maxplus.knime.solutions.AllSolutionsNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.product.ProductNodeFactory"
        after="org.maxplus.knime.cycletime.CycleTimeNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.star.KleeneStarNodeFactory"
        after="org.maxplus.knime.product.ProductNodeFactory"/>
    <node category-path="/community/maxplus" factory-class="org.maxplus.knime.experiment.StartVectorExperimentNodeFactory"
        after="org.maxplus.knime.star.KleeneStarNodeFactory"/>
  </extension>
</plugin>
