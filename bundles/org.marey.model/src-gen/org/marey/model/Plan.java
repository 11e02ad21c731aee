/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Lines, their trains, and timetables for them. Durations are whole seconds.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Plan#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.marey.model.Plan#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.Plan#getDispatch <em>Dispatch</em>}</li>
 *   <li>{@link org.marey.model.Plan#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.marey.model.Plan#getPublication <em>Publication</em>}</li>
 *   <li>{@link org.marey.model.Plan#getLines <em>Lines</em>}</li>
 *   <li>{@link org.marey.model.Plan#getTimetables <em>Timetables</em>}</li>
 *   <li>{@link org.marey.model.Plan#getLinks <em>Links</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getPlan()
 * @model extendedMetaData="name='plan'"
 * @generated
 */
public interface Plan extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Stamped on each save.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.marey.model.MareyPackage#getPlan_FormatVersion()
	 * @model
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.marey.model.Plan#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.marey.model.MareyPackage#getPlan_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.marey.model.Plan#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Dispatch</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.Dispatch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dispatch</em>' attribute.
	 * @see org.marey.model.Dispatch
	 * @see #setDispatch(Dispatch)
	 * @see org.marey.model.MareyPackage#getPlan_Dispatch()
	 * @model
	 * @generated
	 */
	Dispatch getDispatch();

	/**
	 * Sets the value of the '{@link org.marey.model.Plan#getDispatch <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dispatch</em>' attribute.
	 * @see org.marey.model.Dispatch
	 * @see #getDispatch()
	 * @generated
	 */
	void setDispatch(Dispatch value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text, such as what an import assumed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.marey.model.MareyPackage#getPlan_Notes()
	 * @model
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.marey.model.Plan#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Publication</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Publication</em>' containment reference.
	 * @see #setPublication(Publication)
	 * @see org.marey.model.MareyPackage#getPlan_Publication()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='publication'"
	 * @generated
	 */
	Publication getPublication();

	/**
	 * Sets the value of the '{@link org.marey.model.Plan#getPublication <em>Publication</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Publication</em>' containment reference.
	 * @see #getPublication()
	 * @generated
	 */
	void setPublication(Publication value);

	/**
	 * Returns the value of the '<em><b>Lines</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Line}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getPlan_Lines()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='line'"
	 * @generated
	 */
	EList<Line> getLines();

	/**
	 * Returns the value of the '<em><b>Timetables</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Timetable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Timetables</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getPlan_Timetables()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='timetable'"
	 * @generated
	 */
	EList<Timetable> getTimetables();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.TrainLink}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The turns, connections and intervals between its trains.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getPlan_Links()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='link'"
	 * @generated
	 */
	EList<TrainLink> getLinks();

} // Plan
