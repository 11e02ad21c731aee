/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Timetable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Times for the trains. It refers to them by name, so that it outlives changes to the plan.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Timetable#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getEngine <em>Engine</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getRules <em>Rules</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getStatus <em>Status</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getBound <em>Bound</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getPlanFingerprint <em>Plan Fingerprint</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getRuns <em>Runs</em>}</li>
 *   <li>{@link org.marey.model.Timetable#getMadeFor <em>Made For</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getTimetable()
 * @model
 * @generated
 */
public interface Timetable extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.marey.model.MareyPackage#getTimetable_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.Origin}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see org.marey.model.Origin
	 * @see #setOrigin(Origin)
	 * @see org.marey.model.MareyPackage#getTimetable_Origin()
	 * @model
	 * @generated
	 */
	Origin getOrigin();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see org.marey.model.Origin
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(Origin value);

	/**
	 * Returns the value of the '<em><b>Engine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the engine that made it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Engine</em>' attribute.
	 * @see #setEngine(String)
	 * @see org.marey.model.MareyPackage#getTimetable_Engine()
	 * @model
	 * @generated
	 */
	String getEngine();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getEngine <em>Engine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Engine</em>' attribute.
	 * @see #getEngine()
	 * @generated
	 */
	void setEngine(String value);

	/**
	 * Returns the value of the '<em><b>Rules</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of the rules in force, with commas between them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rules</em>' attribute.
	 * @see #setRules(String)
	 * @see org.marey.model.MareyPackage#getTimetable_Rules()
	 * @model
	 * @generated
	 */
	String getRules();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getRules <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rules</em>' attribute.
	 * @see #getRules()
	 * @generated
	 */
	void setRules(String value);

	/**
	 * Returns the value of the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the solver proved, as the command line spells it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Status</em>' attribute.
	 * @see #setStatus(String)
	 * @see org.marey.model.MareyPackage#getTimetable_Status()
	 * @model
	 * @generated
	 */
	String getStatus();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getStatus <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Status</em>' attribute.
	 * @see #getStatus()
	 * @generated
	 */
	void setStatus(String value);

	/**
	 * Returns the value of the '<em><b>Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The proven lower bound on the delay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bound</em>' attribute.
	 * @see #setBound(Long)
	 * @see org.marey.model.MareyPackage#getTimetable_Bound()
	 * @model
	 * @generated
	 */
	Long getBound();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getBound <em>Bound</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bound</em>' attribute.
	 * @see #getBound()
	 * @generated
	 */
	void setBound(Long value);

	/**
	 * Returns the value of the '<em><b>Plan Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of the limits that it was made for. Another digest today means that the plan has changed since.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plan Fingerprint</em>' attribute.
	 * @see #setPlanFingerprint(String)
	 * @see org.marey.model.MareyPackage#getTimetable_PlanFingerprint()
	 * @model
	 * @generated
	 */
	String getPlanFingerprint();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getPlanFingerprint <em>Plan Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plan Fingerprint</em>' attribute.
	 * @see #getPlanFingerprint()
	 * @generated
	 */
	void setPlanFingerprint(String value);

	/**
	 * Returns the value of the '<em><b>Runs</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.TrainRun}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Runs</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getTimetable_Runs()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='run'"
	 * @generated
	 */
	EList<TrainRun> getRuns();

	/**
	 * Returns the value of the '<em><b>Made For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a kept variant, the plan as it was then, with this timetable alone: a .marey file, packed with gzip and Base64. No edit changes it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Made For</em>' attribute.
	 * @see #setMadeFor(String)
	 * @see org.marey.model.MareyPackage#getTimetable_MadeFor()
	 * @model
	 * @generated
	 */
	String getMadeFor();

	/**
	 * Sets the value of the '{@link org.marey.model.Timetable#getMadeFor <em>Made For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Made For</em>' attribute.
	 * @see #getMadeFor()
	 * @generated
	 */
	void setMadeFor(String value);

} // Timetable
