/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A place where trains stop or pass.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Station#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.Station#getKm <em>Km</em>}</li>
 *   <li>{@link org.marey.model.Station#getTracks <em>Tracks</em>}</li>
 *   <li>{@link org.marey.model.Station#getHeadway <em>Headway</em>}</li>
 *   <li>{@link org.marey.model.Station#getLatitude <em>Latitude</em>}</li>
 *   <li>{@link org.marey.model.Station#getLongitude <em>Longitude</em>}</li>
 *   <li>{@link org.marey.model.Station#getSharedTracks <em>Shared Tracks</em>}</li>
 *   <li>{@link org.marey.model.Station#getClearance <em>Clearance</em>}</li>
 *   <li>{@link org.marey.model.Station#getSection <em>Section</em>}</li>
 *   <li>{@link org.marey.model.Station#isBlock <em>Block</em>}</li>
 *   <li>{@link org.marey.model.Station#getJunction <em>Junction</em>}</li>
 *   <li>{@link org.marey.model.Station#getCrossings <em>Crossings</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getStation()
 * @model
 * @generated
 */
public interface Station extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.marey.model.MareyPackage#getStation_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Km</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Position along the line; null when unknown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Km</em>' attribute.
	 * @see #setKm(Double)
	 * @see org.marey.model.MareyPackage#getStation_Km()
	 * @model
	 * @generated
	 */
	Double getKm();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getKm <em>Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Km</em>' attribute.
	 * @see #getKm()
	 * @generated
	 */
	void setKm(Double value);

	/**
	 * Returns the value of the '<em><b>Tracks</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Per direction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tracks</em>' attribute.
	 * @see #setTracks(int)
	 * @see org.marey.model.MareyPackage#getStation_Tracks()
	 * @model default="1"
	 * @generated
	 */
	int getTracks();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getTracks <em>Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tracks</em>' attribute.
	 * @see #getTracks()
	 * @generated
	 */
	void setTracks(int value);

	/**
	 * Returns the value of the '<em><b>Headway</b></em>' attribute.
	 * The default value is <code>"60"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Least time between two arrivals, and between two departures.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Headway</em>' attribute.
	 * @see #setHeadway(int)
	 * @see org.marey.model.MareyPackage#getStation_Headway()
	 * @model default="60"
	 * @generated
	 */
	int getHeadway();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getHeadway <em>Headway</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Headway</em>' attribute.
	 * @see #getHeadway()
	 * @generated
	 */
	void setHeadway(int value);

	/**
	 * Returns the value of the '<em><b>Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Latitude</em>' attribute.
	 * @see #setLatitude(Double)
	 * @see org.marey.model.MareyPackage#getStation_Latitude()
	 * @model
	 * @generated
	 */
	Double getLatitude();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getLatitude <em>Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Latitude</em>' attribute.
	 * @see #getLatitude()
	 * @generated
	 */
	void setLatitude(Double value);

	/**
	 * Returns the value of the '<em><b>Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Longitude</em>' attribute.
	 * @see #setLongitude(Double)
	 * @see org.marey.model.MareyPackage#getStation_Longitude()
	 * @model
	 * @generated
	 */
	Double getLongitude();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getLongitude <em>Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Longitude</em>' attribute.
	 * @see #getLongitude()
	 * @generated
	 */
	void setLongitude(Double value);

	/**
	 * Returns the value of the '<em><b>Shared Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For either direction, numbered after the others. With at least one, tracks may be 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shared Tracks</em>' attribute.
	 * @see #setSharedTracks(int)
	 * @see org.marey.model.MareyPackage#getStation_SharedTracks()
	 * @model
	 * @generated
	 */
	int getSharedTracks();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getSharedTracks <em>Shared Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shared Tracks</em>' attribute.
	 * @see #getSharedTracks()
	 * @generated
	 */
	void setSharedTracks(int value);

	/**
	 * Returns the value of the '<em><b>Clearance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From an arrival here until the section that the train left is free; null for the headway.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Clearance</em>' attribute.
	 * @see #setClearance(Integer)
	 * @see org.marey.model.MareyPackage#getStation_Clearance()
	 * @model
	 * @generated
	 */
	Integer getClearance();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getClearance <em>Clearance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Clearance</em>' attribute.
	 * @see #getClearance()
	 * @generated
	 */
	void setClearance(Integer value);

	/**
	 * Returns the value of the '<em><b>Section</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.SectionKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the section from the station before to this one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Section</em>' attribute.
	 * @see org.marey.model.SectionKind
	 * @see #setSection(SectionKind)
	 * @see org.marey.model.MareyPackage#getStation_Section()
	 * @model
	 * @generated
	 */
	SectionKind getSection();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getSection <em>Section</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Section</em>' attribute.
	 * @see org.marey.model.SectionKind
	 * @see #getSection()
	 * @generated
	 */
	void setSection(SectionKind value);

	/**
	 * Returns the value of the '<em><b>Block</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether that section holds one train at a time; on double track, one each way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Block</em>' attribute.
	 * @see #setBlock(boolean)
	 * @see org.marey.model.MareyPackage#getStation_Block()
	 * @model
	 * @generated
	 */
	boolean isBlock();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#isBlock <em>Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block</em>' attribute.
	 * @see #isBlock()
	 * @generated
	 */
	void setBlock(boolean value);

	/**
	 * Returns the value of the '<em><b>Junction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.Junction}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The junctions of one name are one place, and must agree in tracks, shared tracks, headway and clearance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Junction</em>' attribute.
	 * @see org.marey.model.Junction
	 * @see #setJunction(Junction)
	 * @see org.marey.model.MareyPackage#getStation_Junction()
	 * @model
	 * @generated
	 */
	Junction getJunction();

	/**
	 * Sets the value of the '{@link org.marey.model.Station#getJunction <em>Junction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Junction</em>' attribute.
	 * @see org.marey.model.Junction
	 * @see #getJunction()
	 * @generated
	 */
	void setJunction(Junction value);

	/**
	 * Returns the value of the '<em><b>Crossings</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Crossing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Crossings</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getStation_Crossings()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='crossing'"
	 * @generated
	 */
	EList<Crossing> getCrossings();

} // Station
